/** The way to Slack through a proxy, and what a proxy's failures mean. */
import { type Dispatcher, EnvHttpProxyAgent, Pool } from 'undici';
import { messageOf, SlackError } from '../errors.js';
import { phrase } from '../prompts.js';
import type { ProxyServer, ProxySettings } from '../proxy-settings.js';

/** The proxy gave no tunnel, so Slack cannot have seen the request. The message names the cause and the mend. */
export class ProxyError extends SlackError {}

type Tunnel = Dispatcher.ConnectData<unknown>;

function refused({ name, url }: ProxyServer, target: string, { statusCode: status, headers }: Tunnel): string {
  const proxy = url.origin;
  // Tinyproxy answers a wrong password with 401.
  if (status !== 407 && status !== 401) return phrase('terminal.proxy-refused', { proxy, name, target, status });
  const offered = String(headers['proxy-authenticate'] ?? '');
  if (/\b(?:NTLM|Negotiate|Kerberos|Digest)\b/i.test(offered) && !/\bBasic\b/i.test(offered))
    return phrase('terminal.proxy-sign-in', { proxy, name, status });
  return phrase(url.password ? 'terminal.proxy-wrong-password' : 'terminal.proxy-no-password', { proxy, name, status });
}

/** The connections to one proxy. Only here can its failures be told from Slack's. */
function tunnels(server: ProxyServer, options: Pool.Options): Dispatcher {
  const pool: Dispatcher = new Pool(server.url.origin, options);
  const open = pool.connect.bind(pool);
  const connect = async (request: Dispatcher.ConnectOptions): Promise<Tunnel> => {
    const tunnel = await open(request).catch((error: unknown) => {
      // A name with several addresses fails with an error that has only a code.
      const cause = messageOf(error).replace(/\s+/g, ' ').trim() || (error as NodeJS.ErrnoException).code;
      throw new ProxyError(phrase('terminal.proxy-silent', { proxy: server.url.origin, name: server.name, cause }));
    });
    if (tunnel.statusCode === 200) return tunnel;
    tunnel.socket.on('error', () => undefined).destroy();
    throw new ProxyError(refused(server, request.path, tunnel));
  };
  return Object.assign(pool, { connect });
}

const dispatchers = new WeakMap<ProxySettings, Dispatcher>();

/** One for each bot, so that its tunnels are used again. Undefined, which is undici's default, when there is no proxy. */
export function proxyDispatcher(proxy: ProxySettings | undefined, timeoutMs: number): Dispatcher | undefined {
  if (!proxy) return undefined;
  const { http, https, bypass } = proxy;
  const dispatcher =
    dispatchers.get(proxy) ??
    new EnvHttpProxyAgent({
      // An empty string keeps undici from reading the environment itself.
      httpProxy: http?.url.href ?? '',
      httpsProxy: https?.url.href ?? '',
      noProxy: bypass,
      clientFactory: (url, options) => {
        const server = [https, http].find((one) => one?.url.href === url.href);
        if (!server) throw new Error(`No setting names the proxy ${url.origin}`);
        return tunnels(server, { ...options, headersTimeout: timeoutMs });
      },
    });
  dispatchers.set(proxy, dispatcher);
  return dispatcher;
}
