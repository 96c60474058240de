import { num, phrase, textBlock } from '../core/index.js';
import { claimOf, MAX_TEXT_LENGTH, read, trace } from '../core/reading/index.js';
import { pickRange, RANGES } from '../ranges/index.js';
import type { Reply } from './api.js';

/** A reply with how its message was read: the range, each term's role, and the runner-up. */
export function withTrace(reply: Reply, message: string): Reply {
  const text = message
    .trim()
    .replace(/^\/anchor\b\s*/i, '')
    .slice(0, MAX_TEXT_LENGTH);
  const { range } = pickRange(text);
  const explain = trace(read(text, range.grammar));
  const claims = RANGES.map(({ kind, grammar }) => `${kind} ${num(claimOf(text, grammar), 1)}`).join(', ');
  const width = Math.max(0, ...explain.map(({ words }) => words.length));
  const lines = explain.map(
    ({ words, role, score, runnerUp }) =>
      `${words.padEnd(width)}  ${runnerUp ? phrase('reading.runner-up', { role, score, rival: runnerUp.role, behind: runnerUp.behind }) : role}`,
  );
  const blocks = [...reply.blocks, ...textBlock(lines, phrase('reading.trace', { range: range.kind, claims }))];
  return { ...reply, blocks, json: { ...reply.json, explain } };
}
