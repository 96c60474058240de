/** Counts, lists and quotations, as a schedule's replies show them. */
import { phrase } from '../core/index.js';

export const thousands = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** On one line, and short enough to quote. */
export function excerpt(text: string, most = 60): string {
  const line = text.slice(0, most + 1).replace(/[\s\p{Cc}]+/gu, ' ');
  return text.length > most ? `${line.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : line;
}

/** The entry holds "one | several". */
export const counted = (id: string, count: number): string =>
  phrase(id, { count: thousands(count) }).split(' | ')[count === 1 ? 0 : 1] ?? '';

export const either = (items: (string | number)[]): string => items.join(` ${phrase('schedule.or')} `);

/** The first few, and how many more there are. */
export function listed(items: string[], most: number): string {
  const list = items.slice(0, most).join(', ');
  return items.length > most ? phrase('schedule.and-more', { list, count: thousands(items.length - most) }) : list;
}

export const listNote = (id: string, items: string[], most = 5): string[] =>
  items.length ? [phrase(id, { list: listed(items, most) })] : [];

export const placeOf = ({ sheet = '', row }: { sheet?: string; row: number }): string =>
  phrase(sheet ? 'schedule.sheet-row' : 'schedule.row', { sheet, row });
