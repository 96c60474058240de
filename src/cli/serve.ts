/** `anchorbot serve`: runs the Slack bot until it is told to stop. */
import type { Logger } from 'pino';
import { createAssistant } from '../assistant/assistant.js';
import { checkCatalog } from '../ranges/index.js';
import { databasePath, type Env, slackSettings } from '../settings.js';
import { startBot } from '../slack/app.js';
import { report } from '../slack/failure.js';
import { createLog } from '../slack/log.js';
import { warmUp } from '../slack/warm.js';
import { within } from '../slack/work.js';
import { openForServing } from './database.js';

/** Under the 30 s that most supervisors allow before they kill a process. */
const STOP_WITHIN_MS = 25_000;

/** A second signal finds no listener, and so ends the process at once. */
function stopRequested(log: Logger): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => resolve(signal));
    // Node would print these itself, past the log's removal of secrets. A revoked app token ends up here.
    process.on('uncaughtException', (err) => {
      log.fatal({ err }, 'unexpected error');
      process.exitCode = 1;
      resolve('error');
    });
  });
}

export async function serve(env: Env): Promise<void> {
  const settings = slackSettings(env);
  const log = createLog(settings);
  // A faulty table stops the start, and the first request does not pay for loading them.
  checkCatalog();
  const store = openForServing(databasePath(env), (err) => report(log, err, 'nothing can be saved'));
  try {
    const assistant = createAssistant({ store, onError: (err) => report(log, err, 'could not answer in full') });
    await warmUp().catch((err: unknown) => report(log, err, 'could not warm up'));
    const bot = await startBot(settings, assistant, log);
    log.info({ reason: await stopRequested(log) }, 'stopping');
    const finished = await within(
      STOP_WITHIN_MS,
      bot.stop().then(() => true),
    );
    if (finished) log.info('stopped');
    else log.error('stopped with work unfinished');
  } finally {
    store.close();
  }
  // Calls that were given up on may still hold the process open.
  setTimeout(() => process.exit(), 500).unref();
}
