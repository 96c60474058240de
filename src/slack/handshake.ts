/** Why a WebSocket could not be opened. Its own error event gives no cause. */
import { Agent, type Dispatcher, WebSocket } from 'undici';
import { phrase, SlackError } from '../core/index.js';
import { networkError } from './network-error.js';

/** A dispatcher that tells of each handshake that fails. */
export function watched(dispatcher: Dispatcher, onFailure: (error: Error) => void): Dispatcher {
  return dispatcher.compose((dispatch) => (options, handler) => {
    const { host } = new URL(String(options.origin));
    const failed = (cause: unknown): Error => new SlackError(phrase('terminal.socket-failed', { host, cause }));
    let answered = false;
    return dispatch(options, {
      onRequestStart: (...args) => handler.onRequestStart?.(...args),
      onRequestUpgrade: (...args) => handler.onRequestUpgrade?.(...args),
      onResponseStart: (controller, status, ...rest) => {
        answered = true;
        onFailure(failed(`HTTP ${status}`));
        handler.onResponseStart?.(controller, status, ...rest);
      },
      onResponseData: (...args) => handler.onResponseData?.(...args),
      onResponseEnd: (...args) => handler.onResponseEnd?.(...args),
      onResponseError: (controller, error) => {
        if (!answered) onFailure(networkError(error) ?? failed(error.message));
        handler.onResponseError?.(controller, error);
      },
    });
  });
}

/** Opens a socket and closes it at once. */
export async function trySocket(url: string, proxy: Dispatcher | undefined, timeoutMs: number): Promise<void> {
  const { host } = new URL(url);
  let timer: NodeJS.Timeout | undefined;
  let socket: WebSocket | undefined;
  await new Promise((resolve, reject) => {
    const fail = (cause: string): void => reject(new SlackError(phrase('terminal.socket-failed', { host, cause })));
    // Longer than a proxy is waited for, so that a silent proxy is named.
    timer = setTimeout(() => fail('ETIMEDOUT'), 2 * timeoutMs);
    socket = new WebSocket(url, { dispatcher: watched(proxy ?? new Agent(), reject) });
    socket.onopen = resolve;
    socket.onerror = () => fail('EPROTO');
  }).finally(() => {
    clearTimeout(timer);
    socket?.close();
  });
}
