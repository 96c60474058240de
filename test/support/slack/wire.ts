/** Slack's side of the two ways that a payload reaches the bot. */
import { createHmac, randomUUID } from 'node:crypto';
import { request } from 'undici';
import type { RawData } from 'ws';
import { type FakeSlack, SIGNING_SECRET } from './server.js';

export type Envelope = 'slash_commands' | 'events_api' | 'interactive';

export interface Ack {
  status: number;
  text?: string;
  errors?: Record<string, string>;
}

/** Sends a payload and gives the bot's acknowledgement. */
export type Wire = (type: Envelope, payload: object, retry?: number) => Promise<Ack>;

export interface Signing {
  secret?: string;
  ageSeconds?: number;
}

function encode(type: Envelope, payload: object): string {
  if (type === 'events_api') return JSON.stringify(payload);
  const fields = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
  return new URLSearchParams(fields as Record<string, string>).toString();
}

export function httpWire(port: number, { secret = SIGNING_SECRET, ageSeconds = 0 }: Signing = {}): Wire {
  return async (type, payload, retry) => {
    const body = encode(type, payload);
    const timestamp = String(Math.floor(Date.now() / 1000) - ageSeconds);
    const response = await request(`http://127.0.0.1:${port}/slack/events`, {
      method: 'POST',
      body,
      headers: {
        'content-type': type === 'events_api' ? 'application/json' : 'application/x-www-form-urlencoded',
        ...(retry && { 'x-slack-retry-num': String(retry) }),
        'x-slack-request-timestamp': timestamp,
        'x-slack-signature': `v0=${createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')}`,
      },
    });
    const text = await response.body.text();
    return { status: response.statusCode, ...(text.startsWith('{') ? JSON.parse(text) : text && { text }) };
  };
}

export function socketWire(slack: FakeSlack): Wire {
  return (type, payload, retry = 0) =>
    new Promise((resolve, reject) => {
      const socket = [...slack.sockets.clients].at(-1);
      if (!socket) return reject(new Error('The bot has no socket open'));
      const id = randomUUID();
      const timer = setTimeout(() => reject(new Error('No acknowledgement within 3 s')), 3000);
      const listen = (data: RawData): void => {
        const ack: { envelope_id: string; payload?: object } = JSON.parse(String(data));
        if (ack.envelope_id !== id) return;
        clearTimeout(timer);
        socket.off('message', listen);
        resolve({ status: 200, ...ack.payload });
      };
      socket.setMaxListeners(0).on('message', listen);
      socket.send(
        JSON.stringify({
          envelope_id: id,
          type,
          payload,
          retry_attempt: retry,
          accepts_response_payload: type !== 'events_api',
        }),
      );
    });
}
