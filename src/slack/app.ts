/** Puts the Bolt app together and runs it. */
import { App, webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import type { Assistant } from '../assistant/api.js';
import type { SlackSettings } from '../settings.js';
import type { Bot } from './bot.js';
import { clientOptions, identify } from './client.js';
import { createConnection } from './connection.js';
import { FloodLimit } from './flood.js';
import { PATIENCE, type Patience } from './http.js';
import { listenForChannels } from './listeners/channel.js';
import { listenForCommands } from './listeners/command.js';
import { listenForForms } from './listeners/form.js';
import { listenForHome } from './listeners/home.js';
import { listenForMessages } from './listeners/message.js';
import { listenForShortcuts } from './listeners/shortcut.js';
import { listenForTaps } from './listeners/tap.js';
import { People } from './people.js';
import { Recent } from './recent.js';
import { Work } from './work.js';

export interface RunningBot {
  port: number;
  /** Ends when no work is in hand. */
  idle(): Promise<void>;
  /** Takes no more requests, and finishes the work in hand. */
  stop(): Promise<void>;
}

/** Ends when the bot is ready. Throws for a token or an address that does not work. */
export async function startBot(
  settings: SlackSettings,
  assistant: Assistant,
  log: Logger,
  patience: Patience = PATIENCE,
): Promise<RunningBot> {
  const options = clientOptions(settings, log, patience);
  const client = new webApi.WebClient(settings.botToken, options);
  const self = await identify(client);
  if (self.missingScopes?.length)
    log.warn({ missing: self.missingScopes }, 'the token lacks scopes: paste manifest.yml again and reinstall the app');
  const work = new Work(log);
  const people = new People(client, log);
  const flood = new FloodLimit(settings.rateLimit);
  const cardless = new Recent<true>(3_600_000);
  const bot: Bot = { assistant, settings, patience, client, self, people, flood, cardless, work, log };

  const connection = createConnection(bot, options);
  const app = new App({
    receiver: connection.receiver,
    // Bolt is given no token: every call goes through our one client, and the listeners ignore bots themselves.
    authorize: async () => ({ botUserId: self.userId, botId: self.botId }),
    ignoreSelf: false,
    convoStore: false,
    logger: options.logger,
    clientOptions: { ...options },
  });
  app.use(({ next }) => work.track(next()));
  for (const listen of [
    listenForCommands,
    listenForMessages,
    listenForTaps,
    listenForForms,
    listenForHome,
    listenForShortcuts,
    listenForChannels,
  ]) {
    listen(app, bot);
  }

  const port = await connection.open();
  log.info({ mode: settings.connection.mode, port, workspace: self.team }, 'ready');
  return {
    port,
    idle: () => work.finished(),
    stop: () => connection.close().then(() => work.finished()),
  };
}
