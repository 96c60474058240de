/** What the store keeps, and the schemas that its JSON is read back through. */
import { z } from 'zod';
import type { Changes, DesignRef, DesignView, Doubt, Person } from '../core/index.js';
import { isDoubt, phrase, StorageError, valueSchema } from '../core/index.js';
import type { Hold } from '../core/reply/hold.js';

/** Nothing stored for one place can be read from another. */
export interface Place {
  workspace: string;
  channel: string;
}

export function readStored<T>(schema: z.ZodType<T>, json: string): T {
  try {
    return schema.parse(JSON.parse(json));
  } catch (cause) {
    throw new StorageError(phrase('terminal.record-damaged'), { cause });
  }
}

const values = z.record(z.string(), valueSchema);
export const defaultsSchema = z.record(z.string(), values);

export const stockSchema = z.array(z.string());

const viewSchema = z.object({ kind: z.string(), title: z.string(), answer: z.string() });

export const bodySchema = z.object({
  /** The words that made this revision. */
  said: z.string(),
  stated: values,
  /** The channel's defaults and stock when the design was begun. Changing them later does not reach back. */
  defaults: values,
  notes: z.array(z.string()),
  view: z.custom<DesignView>((view) => viewSchema.safeParse(view).success),
});
export type Body = z.infer<typeof bodySchema>;

/** A request or a change that has been read but not yet calculated. */
export const draftSchema = z.object({
  kind: z.string(),
  /** The number of the design that it changes. */
  revises: z.number().optional(),
  said: z.string(),
  changes: z.record(z.string(), valueSchema.nullable()),
  /** What could not be read. */
  doubts: z.array(z.custom<Doubt>(isDoubt)),
  /** The question that waits: the first of `doubts`, or else one that calculating raised. */
  asked: z.custom<Doubt>(isDoubt).optional(),
  notes: z.array(z.string()),
  /** The messages that it came from. */
  sources: z.array(z.string()),
  at: z.number(),
  /** The hold that its open question put on the design. */
  hold: z.number().optional(),
  /** It only asks what would happen, or it reports a test or a measurement. */
  mood: z.enum(['what-if', 'report']).optional(),
});
export type Draft = z.infer<typeof draftSchema>;

export interface NewRevision extends Body {
  author: Person;
  at: number;
  catalogVersion: string;
  parent?: number;
}

export interface Revision extends NewRevision {
  ref: DesignRef;
  checked?: { by: Person; at: number };
  /** The design's, whichever revision this is, and only those that are open. */
  holds: Hold[];
  /** What is fixed, once the design is cast or fitted. */
  built?: Changes;
}

/** A design as history lists it. */
export interface Summary extends DesignRef {
  author: Person;
  at: number;
  mark?: string;
  title: string;
  answer: string;
  held: boolean;
  channel: string;
  ts?: string;
  thread?: string;
}

export interface Search {
  /** All must match. See `searchTerm`. */
  terms: string[];
  from?: number;
  /** Exclusive. */
  to?: number;
  offset: number;
  limit: number;
}

export function searchTerm(facet: 'by' | 'name' | 'is' | 'mark' | 'job', value: string): string {
  return `${facet}:${(facet === 'name' ? (value.split(/[\s._]/)[0] ?? '') : value).toLowerCase()}`;
}

export const ON_HOLD = searchTerm('is', 'on hold');

/** Terms as a design holds them: each between line breaks, so that a list contains the list of any one of its terms. */
export const termList = (terms: string[]): string =>
  `\n${[...new Set(terms)].map((term) => `${term.replaceAll('\n', ' ')}\n`).join('')}`;
