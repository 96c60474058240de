/** HTTPS_PROXY, HTTP_PROXY and NO_PROXY, as people write them. */
import { SettingsError } from './errors.js';
import { phrase } from './prompts.js';

export interface ProxyServer {
  /** The setting that gave it, in its own letter case. */
  name: string;
  /** With any user name and password, so never shown. Show its `origin`. */
  url: URL;
}

export interface ProxySettings {
  http?: ProxyServer;
  https?: ProxyServer;
  /** The hosts that are reached directly, with commas between. */
  bypass: string;
}

/** Lower case comes first, as in curl. Quotes are left on a value by Windows' `set` and Docker's `--env-file`. */
function eitherCase(env: NodeJS.ProcessEnv, upper: string): { name: string; value: string } | undefined {
  return [upper.toLowerCase(), upper]
    .map((name) => ({ name, value: (env[name] ?? '').trim().replace(/^(["'])(.*)\1$/, '$2') }))
    .find(({ value }) => value);
}

/** A user name or password may be percent-encoded, or typed as it is. */
function encoded(credential: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(credential));
  } catch {
    return encodeURIComponent(credential);
  }
}

function server(env: NodeJS.ProcessEnv, upper: string): ProxyServer | undefined {
  const found = eitherCase(env, upper);
  if (!found) return undefined;
  const { name, value } = found;
  const [, scheme = 'http', user = '', password = '', place = ''] =
    /^(?:([a-z][a-z\d]*):\/\/)?(?:([^:]*)(?::(.*))?@)?([^@]*)$/i.exec(value) ?? [];
  if (/^socks/i.test(scheme)) throw new SettingsError(phrase('terminal.proxy-socks', { name }));
  if (/\.(?:pac|dat)$/i.test(place)) throw new SettingsError(phrase('terminal.proxy-script', { name }));
  const address = `${scheme}://${place}`;
  if (!/^https?:\/\/(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?\/?$/i.test(address) || !URL.canParse(address))
    throw new SettingsError(phrase('terminal.bad-proxy', { name }));
  return { name, url: Object.assign(new URL(address), { username: encoded(user), password: encoded(password) }) };
}

/** Undefined when no proxy applies. An error never repeats the value, which may hold a password. */
export function proxySettings(env: NodeJS.ProcessEnv): ProxySettings | undefined {
  const hosts = (eitherCase(env, 'NO_PROXY')?.value ?? '').split(/[\s,;]+/).filter(Boolean);
  if (hosts.includes('*')) return undefined;
  const [https, http] = [server(env, 'HTTPS_PROXY'), server(env, 'HTTP_PROXY')];
  return https || http ? { http, https, bypass: hosts.join(',') } : undefined;
}
