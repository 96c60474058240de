/** `anchorbot doctor`: checks all that `serve` needs and says how to mend each fault. It changes nothing. */
import { webApi } from '@slack/bolt';
import { phrase, SettingsError } from '../core/index.js';
import { checkCatalog } from '../ranges/index.js';
import { databasePath, type Env, type SlackSettings, slackSettings } from '../settings.js';
import { clientOptions, identify, SCOPES, tokenError } from '../slack/client.js';
import { PATIENCE } from '../slack/http.js';
import { createLog } from '../slack/log.js';
import { inspectDatabase } from '../store/database.js';
import { explain } from './failure.js';

/** Prints one line. Gives the probe's result, or undefined when it threw. */
type Check = <T>(name: string, probe: () => T | Promise<T>, describe: (result: T) => string) => Promise<T | undefined>;

function describeScopes(missing: string[] | undefined): string {
  if (missing?.length) throw new SettingsError(phrase('terminal.scopes-lacking', { scopes: missing.join(', ') }));
  return missing ? phrase('terminal.scopes-granted', { count: SCOPES.length }) : phrase('terminal.scopes-unknown');
}

async function checkSlack(check: Check, settings: SlackSettings): Promise<void> {
  const options = clientOptions(settings, createLog({ ...settings, logLevel: 'silent' }), PATIENCE);
  const self = await check(
    phrase('terminal.check-bot-token'),
    () => identify(new webApi.WebClient(settings.botToken, options)),
    ({ team }) => phrase('terminal.token-works', { team }),
  );
  if (self) await check(phrase('terminal.check-scopes'), () => describeScopes(self.missingScopes), String);
  const { connection } = settings;
  if (connection.mode !== 'socket') return;
  await check(
    phrase('terminal.check-app-token'),
    () =>
      new webApi.WebClient(connection.appToken, options).apps.connections
        .open()
        .catch((error: unknown) => Promise.reject(tokenError('SLACK_APP_TOKEN', error))),
    () => phrase('terminal.socket-works'),
  );
}

/** Gives the exit code. */
export async function doctor(env: Env): Promise<number> {
  let exitCode = 0;
  const check: Check = async (name, probe, describe) => {
    try {
      const result = await probe();
      console.log(`ok    ${name}: ${describe(result)}`);
      return result;
    } catch (error) {
      exitCode = 1;
      console.log(`FAIL  ${name}: ${explain(error)}`);
      return undefined;
    }
  };

  const settings = await check(
    phrase('terminal.check-settings'),
    () => slackSettings(env),
    ({ connection, port }) =>
      connection.mode === 'socket' ? phrase('terminal.socket-mode', { port }) : phrase('terminal.http-mode', { port }),
  );
  if (settings) await checkSlack(check, settings);
  await check(phrase('terminal.check-catalogue'), checkCatalog, String);
  await check(phrase('terminal.check-database'), () => inspectDatabase(databasePath(env)), String);
  return exitCode;
}
