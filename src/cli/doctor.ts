/** `anchorbot doctor`: checks all that `serve` needs and says how to mend each fault. It changes nothing. */
import { createServer } from 'node:net';
import { webApi } from '@slack/bolt';
import { phrase, SettingsError } from '../core/index.js';
import type { ProxySettings } from '../proxy-settings.js';
import { checkCatalog } from '../ranges/index.js';
import { databasePath, type Env, type SlackSettings, slackSettings } from '../settings.js';
import { clientOptions, identify, SCOPES, tokenError } from '../slack/client.js';
import { trySocket } from '../slack/handshake.js';
import { dispatcherOf, PATIENCE } from '../slack/http.js';
import { listen } from '../slack/listen.js';
import { createLog } from '../slack/log.js';
import { rehearseDatabase } from './database.js';
import { explain } from './failure.js';

/** Prints one line. Gives the probe's result, or undefined when it threw. */
type Check = <T>(name: string, probe: () => T | Promise<T>, describe: (result: T) => string) => Promise<T | undefined>;

function describeScopes(missing: string[] | undefined): string {
  if (missing?.length) throw new SettingsError(phrase('terminal.scopes-lacking', { scopes: missing.join(', ') }));
  return missing ? phrase('terminal.scopes-granted', { count: SCOPES.length }) : phrase('terminal.scopes-unknown');
}

function describeProxy({ https, http, bypass }: ProxySettings): string {
  const servers = [https, http].flatMap((server) => (server ? `${server.name} ${server.url.origin}` : [])).join(', ');
  return bypass ? phrase('terminal.proxy-except', { servers, bypass }) : servers;
}

function describeSettings({ connection, port, proxy }: SlackSettings): string {
  const mode = phrase(connection.mode === 'socket' ? 'terminal.socket-mode' : 'terminal.http-mode', { port });
  return proxy ? `${mode}; ${describeProxy(proxy)}` : mode;
}

async function tryPort(settings: SlackSettings): Promise<string> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, settings);
  await new Promise((resolve) => server.close(resolve));
  return phrase('terminal.port-free', { port: settings.port });
}

/** Some of the words in prompts/ are read as the bot's modules load. */
async function tryCatalog(): Promise<string> {
  await import('./serve.js');
  return checkCatalog();
}

async function checkSlack(check: Check, settings: SlackSettings, portIsFree: boolean): Promise<void> {
  const options = clientOptions(settings, createLog({ ...settings, logLevel: 'silent' }), PATIENCE);
  const self = await check(
    phrase('terminal.check-bot-token'),
    () => identify(new webApi.WebClient(settings.botToken, options)),
    ({ team }) => phrase('terminal.token-works', { team }),
  );
  if (self) await check(phrase('terminal.check-scopes'), () => describeScopes(self.missingScopes), String);
  const { connection } = settings;
  if (connection.mode !== 'socket') return;
  const opened = await check(
    phrase('terminal.check-app-token'),
    () =>
      new webApi.WebClient(connection.appToken, options).apps.connections
        .open()
        .catch((error: unknown) => Promise.reject(tokenError('SLACK_APP_TOKEN', error))),
    () => phrase('terminal.socket-works'),
  );
  const url = opened?.url;
  // A taken port may be the running bot's, and Slack would send some of its requests to a second socket.
  if (!url || !portIsFree) return;
  await check(
    phrase('terminal.check-socket'),
    () => trySocket(url, dispatcherOf({ settings, patience: PATIENCE }), PATIENCE.timeoutMs),
    () => phrase('terminal.socket-opens', { host: new URL(url).host }),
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

  const settings = await check(phrase('terminal.check-settings'), () => slackSettings(env), describeSettings);
  if (settings) {
    const port = await check(phrase('terminal.check-port'), () => tryPort(settings), String);
    await checkSlack(check, settings, port !== undefined);
  }
  await check(phrase('terminal.check-catalogue'), tryCatalog, String);
  await check(phrase('terminal.check-database'), () => rehearseDatabase(databasePath(env)), String);
  return exitCode;
}
