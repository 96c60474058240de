/**
 * Every POST to Slack, with a timeout and bounded retries. The Web API client's own policy has no timeout,
 * retries for half an hour, and can post a message twice.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { webApi } from '@slack/bolt';
import { type Dispatcher, request } from 'undici';
import { messageOf, SlackError } from '../errors.js';
import type { SlackSettings } from '../settings.js';
import { ProxyError, proxyDispatcher } from './proxy.js';

export interface Patience {
  /** For one attempt. */
  timeoutMs: number;
  /** Before the second attempt. It doubles for each one after. */
  pauseMs: number;
}

export const PATIENCE: Patience = { timeoutMs: 10_000, pauseMs: 500 };
export const ATTEMPTS = 3;
/** The longest that one call waits out rate limits, in all. */
const RATE_LIMIT_WAIT_MS = 60_000;

/** How Slack is reached. A `Bot` is one. */
export interface Route {
  settings: Pick<SlackSettings, 'proxy'>;
  patience: Patience;
}

export const dispatcherOf = ({ settings, patience }: Route): Dispatcher | undefined =>
  proxyDispatcher(settings.proxy, patience.timeoutMs);

export interface Post {
  headers?: Record<string, string>;
  body: string | Buffer;
  /** Whether it may be sent again when nobody knows if Slack acted on it. */
  repeatable: boolean;
}

export interface Answer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  text: string;
}

/** A failure to connect, so Slack cannot have seen the request. */
function neverSent(error: unknown): boolean {
  if (error instanceof ProxyError) return true;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'UND_ERR_CONNECT_TIMEOUT'].includes(code);
}

export const unreachable = (cause: unknown): SlackError =>
  cause instanceof ProxyError ? cause : new SlackError(messageOf(cause), { cause });

async function once(url: string | URL, { headers, body }: Post, route: Route): Promise<Answer> {
  const { timeoutMs } = route.patience;
  const response = await request(url, {
    dispatcher: dispatcherOf(route),
    method: 'POST',
    headers,
    body,
    headersTimeout: timeoutMs,
    bodyTimeout: timeoutMs,
  });
  return { status: response.statusCode, headers: response.headers, text: await response.body.text() };
}

/** Follows no redirect. Gives the last answer, whatever its status, or throws the last network error. */
export async function post(url: string | URL, message: Post, route: Route): Promise<Answer> {
  const { pauseMs } = route.patience;
  let failures = 0;
  let limitedMs = 0;
  for (;;) {
    try {
      const answer = await once(url, message, route);
      if (answer.status === 429) {
        // Never less than all the waits so far, so that a lasting limit meets few attempts.
        const waitMs = Math.max((Number(answer.headers['retry-after']) || 1) * 1000, limitedMs);
        limitedMs += waitMs;
        if (limitedMs > RATE_LIMIT_WAIT_MS) return answer;
        // Calls that were refused together must not all come back together.
        await sleep(waitMs + Math.random() * pauseMs);
        continue;
      }
      if (answer.status < 500 || !message.repeatable || ++failures === ATTEMPTS) return answer;
    } catch (error) {
      if (!(message.repeatable || neverSent(error)) || ++failures === ATTEMPTS) throw unreachable(error);
    }
    await sleep(pauseMs * 2 ** (failures - 1));
  }
}

/** `post` in the shape that the Web API client wants. Only `postPage` may repeat a chat.postMessage. */
export function webApiFetch(route: Route): webApi.FetchFunction {
  return async (url, init = {}) => {
    const { headers: sent, body = '' } = init;
    if (typeof body !== 'string') throw new TypeError('Send files with upload(), not through the Web API client');
    const repeatable = !String(url).endsWith('/chat.postMessage');
    const { status, headers, text } = await post(url, { headers: sent, body, repeatable }, route);
    return {
      ok: status === 200,
      status,
      statusText: '',
      url: String(url),
      headers: {
        get: (name) => headers[name.toLowerCase()]?.toString() ?? null,
        entries: () => Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]),
      },
      text: async () => text,
      json: async () => JSON.parse(text),
      arrayBuffer: () => new Blob([text]).arrayBuffer(),
    };
  };
}
