/** A button carries all that its tap needs, so it still works after a restart. It never names a channel or workspace. */

import type { types } from '@slack/bolt';
import { z } from 'zod';
import { type Action, commandSchema } from '../core/index.js';
import { clip } from './text.js';

const VALUE_LIMIT = 2000;

export const designRefSchema = z.object({
  number: z.int().positive(),
  revision: z.int().nonnegative(),
  /** When the revision was made. After a restore its numbers are given out again, but never with this. Older buttons lack it. */
  at: z.number().optional(),
  /** On the card as it was first posted. */
  card: z.literal(true).optional(),
});
export type Stamped = z.infer<typeof designRefSchema>;

const tapSchema = z.object({
  /** The words that the tap stands for. Without them it opens the form. */
  say: z.string().optional(),
  /** What it does. Without this, its words are read. */
  command: commandSchema.optional(),
  design: designRefSchema.optional(),
  /** On an ephemeral message, whose taps do not say which conversation it belongs to. */
  thread: z.string().max(40).optional(),
});
export type Tap = z.infer<typeof tapSchema>;

export const TAP_ACTION = /^tap:\d+$/;

/** Undefined when the action's words are more than a button can hold. */
export function button(action: Action, index: number, design?: Stamped, thread?: string): types.Button | undefined {
  const { text: say, command } = action.type === 'say' ? action : {};
  const value = JSON.stringify({ say, command, design, thread } satisfies Tap);
  if (value.length > VALUE_LIMIT) return undefined;
  return { type: 'button', action_id: `tap:${index}`, text: plain(action.label, 75), value };
}

export function plain(text: string, limit: number): types.PlainTextElement {
  return { type: 'plain_text', text: clip(text, limit), emoji: false };
}

/** Reads back JSON that we gave Slack to keep. Undefined when it is not what we wrote. */
export function readJson<T>(schema: z.ZodType<T>, json: string | undefined): T | undefined {
  try {
    return schema.parse(JSON.parse(json ?? ''));
  } catch {
    return undefined;
  }
}

export const readTap = (value: string | undefined): Tap | undefined => readJson(tapSchema, value);
