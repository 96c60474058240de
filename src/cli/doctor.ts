/** `anchorbot doctor`: checks all that `serve` needs and says how to mend each fault. It changes nothing. */
import { webApi } from '@slack/bolt';
import { catalogVersion } from '../core/table.js';
import { messageOf, UserError } from '../errors.js';
import { checkCatalog } from '../ranges/index.js';
import { databasePath, type Env, type SlackSettings, slackSettings } from '../settings.js';
import { clientOptions, identify, SCOPES, tokenError } from '../slack/client.js';
import { PATIENCE } from '../slack/http.js';
import { createLog } from '../slack/log.js';
import { inspectDatabase } from '../store/database.js';

/** Prints one line. Gives the probe's result, or undefined when it threw. */
type Check = <T>(name: string, probe: () => T | Promise<T>, describe: (result: T) => string) => Promise<T | undefined>;

function describeScopes(missing: string[] | undefined): string {
  if (missing?.length) {
    throw new UserError(`The token lacks ${missing.join(', ')}. Paste manifest.yml again, then reinstall the app.`);
  }
  return missing ? `all ${SCOPES.length} granted` : 'not checked: Slack did not list them';
}

function describeCatalog(): string {
  try {
    return `${checkCatalog()} (version ${catalogVersion()})`;
  } catch (error) {
    throw new UserError(`${messageOf(error)} Restore the catalog folder, or install Anchorbot again.`);
  }
}

async function checkSlack(check: Check, settings: SlackSettings): Promise<void> {
  const options = clientOptions(settings, createLog({ ...settings, logLevel: 'silent' }), PATIENCE);
  const self = await check(
    'Bot token',
    () => identify(new webApi.WebClient(settings.botToken, options)),
    ({ team }) => `works in ${team}`,
  );
  if (self) await check('Scopes', () => describeScopes(self.missingScopes), String);
  const { connection } = settings;
  if (connection.mode !== 'socket') return;
  await check(
    'App token',
    () =>
      new webApi.WebClient(connection.appToken, options).apps.connections
        .open()
        .catch((error: unknown) => Promise.reject(tokenError('SLACK_APP_TOKEN', error))),
    () => 'may open a socket',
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
      console.log(`FAIL  ${name}: ${messageOf(error)}`);
      return undefined;
    }
  };

  const settings = await check(
    'Settings',
    () => slackSettings(env),
    ({ connection, port }) =>
      connection.mode === 'socket'
        ? `Socket Mode, health check on port ${port}`
        : `HTTP on port ${port} (only a request from Slack can prove the signing secret)`,
  );
  if (settings) await checkSlack(check, settings);
  await check('Catalogue', describeCatalog, String);
  await check('Database', () => inspectDatabase(databasePath(env)), String);
  return exitCode;
}
