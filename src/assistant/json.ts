import { plainText } from '../core/reply/plain.js';
import type { Reply } from './api.js';

/** A reply as outside scripts get it. Its fields keep their names and meanings: see docs/running.md. */
export function replyJson(reply: Reply): Record<string, unknown> {
  return { kind: reply.kind, ...reply.json, text: plainText(reply) };
}
