/** What one schedule may cost. The bot is one process, so a file's share of its time and memory is bounded. */
import { UserError } from '../errors.js';
import { prompt } from '../prompts.js';

export const MB = 1024 * 1024;
export const MAX_BYTES = 10 * MB;
export const MAX_UNPACKED_BYTES = 50 * MB;
export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 256;
/** Reading a sheet stops here. The margin is for titles, repeated headers and totals. */
export const MAX_SHEET_ROWS = MAX_ROWS + 2000;

type Fill = Record<string, string | number>;

export function wording(name: string, fill: Fill = {}): string {
  return prompt(`schedule.${name}`, fill).text;
}

/** Stops the whole file. */
export function refused(name: string, fill: Fill = {}): UserError {
  return new UserError(wording(name, fill));
}

export const thousands = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** On one line, and short enough to quote. */
export function excerpt(text: string, most = 60): string {
  const line = text.slice(0, most + 1).replace(/[\s\p{Cc}]+/gu, ' ');
  return text.length > most ? `${line.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : line;
}
