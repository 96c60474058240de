/** A reply that belongs to no medium. Every string in it is plain text: renderers escape it and never parse it. */
import type { Command } from '../command.js';

export interface Person {
  id: string;
  name: string;
}

export type Span =
  | string
  | { strong: string }
  /** Words that the reader can type. */
  | { example: string }
  | { person: Person }
  /** Milliseconds since 1970, shown in the reader's time zone where the medium can. */
  | { time: number }
  /** A link to a message. Media without links leave it out. */
  | { label: string; channel: string; ts: string };

export type Line = string | Span[];

export interface Row {
  label: string;
  /** How the value came about. */
  detail: string;
  value: string;
  /** A word that singles the row out: "decides". */
  flag?: string;
}

export type Block =
  /** The lines that answer the question. They come first, and are also the notification's text. */
  | { type: 'lead'; lines: Line[] }
  | { type: 'text'; title?: string; lines: Line[] }
  | { type: 'table'; title?: string; rows: Row[] }
  /** Small print. */
  | { type: 'note'; lines: Line[] };

/** A tap. All but the form have words that could be typed instead, so a terminal can do whatever a button can. */
export type Action = { type: 'say'; label: string; text: string; command?: Command } | { type: 'form'; label: string };

export interface DesignRef {
  number: number;
  revision: number;
}

export interface Doc {
  blocks: Block[];
  actions: Action[];
  /** The design that the actions apply to. */
  design?: DesignRef;
}
