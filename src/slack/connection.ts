/** How Slack reaches the bot, by signed HTTP or Socket Mode, and the health check that both have. */
import { createServer, type RequestListener } from 'node:http';
import { HTTPReceiver, type Receiver, SocketModeReceiver, type webApi } from '@slack/bolt';
import type { Bot } from './bot.js';
import { tokenError } from './client.js';
import { report } from './failure.js';
import { watched } from './handshake.js';
import { dispatcherOf } from './http.js';
import { listen } from './listen.js';

export interface Connection {
  receiver: Receiver;
  /** Gives the port that it listens on. */
  open(): Promise<number>;
  /** Takes no new requests, and ends when those under way are acknowledged. */
  close(): Promise<void>;
}

interface Transport {
  receiver: Receiver;
  events?: RequestListener;
  connected(): boolean;
  start?(): Promise<unknown>;
  stop?(): Promise<unknown>;
}

function http(signingSecret: string, { logger }: webApi.WebClientOptions): Transport {
  const receiver = new HTTPReceiver({ signingSecret, logger });
  return { receiver, events: receiver.requestListener, connected: () => true };
}

function socket(bot: Bot, appToken: string, options: webApi.WebClientOptions): Transport {
  // The client gives up for good when one call for a socket address fails, so that call never stops trying.
  const clientOptions = {
    ...options,
    rejectRateLimitedCalls: false,
    retryConfig: { forever: true, maxTimeout: 30_000 },
  };
  const proxy = dispatcherOf(bot);
  const dispatcher = proxy && watched(proxy, (error) => report(bot.log, error, 'could not open the socket'));
  const receiver = new SocketModeReceiver({
    appToken,
    dispatcher,
    logger: options.logger,
    installerOptions: { clientOptions },
  });
  const { client } = receiver;
  return {
    receiver,
    connected: () => client.websocket?.isActive() ?? false,
    start: () => client.start().catch((error: unknown) => Promise.reject(tokenError('SLACK_APP_TOKEN', error))),
    stop: () => client.disconnect(),
  };
}

export function createConnection(bot: Bot, options: webApi.WebClientOptions): Connection {
  const how = bot.settings.connection;
  const transport = how.mode === 'socket' ? socket(bot, how.appToken, options) : http(how.signingSecret, options);
  let closing = false;

  const server = createServer((request, response) => {
    const path = request.url?.split('?')[0];
    if (closing) response.writeHead(503, { connection: 'close' }).end('stopping\n');
    else if (path === '/slack/events' && request.method === 'POST' && transport.events) {
      transport.events(request, response);
    } else if (path !== '/healthz') response.writeHead(404).end();
    else if (transport.connected()) response.writeHead(200).end('ok\n');
    else response.writeHead(503).end('not connected to Slack\n');
  });

  async function close(): Promise<void> {
    closing = true;
    // A connection that is busy now would otherwise stay open, idle, for its whole keep-alive time.
    const sweep = setInterval(() => server.closeIdleConnections(), 50).unref();
    await Promise.all([new Promise((resolve) => server.close(resolve)), transport.stop?.()]);
    clearInterval(sweep);
  }

  async function open(): Promise<number> {
    const port = await listen(server, bot.settings);
    await transport.start?.().catch(async (error: unknown) => {
      await close();
      throw error;
    });
    return port;
  }

  return { receiver: transport.receiver, open, close };
}
