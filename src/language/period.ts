/** A phrase such as "last week" or "since Monday" as a span of whole days in the asker's time zone, looking backwards. */
import { createRequire } from 'node:module';
import type { ParsedComponents } from 'chrono-node';
import { lazy } from '../lazy.js';

const chrono = lazy((): typeof import('chrono-node/en') => createRequire(import.meta.url)('chrono-node/en'));

const DAY = 86_400_000;

export interface Period {
  from: number;
  /** Exclusive. */
  to: number;
  /** What was understood, in dates. */
  words: string;
}

/** Days are reckoned on the wall clock, written as if it were UTC, where every day has 24 hours. */
type Days = [from: number, to: number];

export function wallClock(instant: number, timeZone: string): number {
  const local = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' }).format(instant);
  return Date.parse(`${local.replace(' ', 'T')}Z`);
}

function instantOf(wall: number, timeZone: string): number {
  const guess = wall - (wallClock(wall, timeZone) - wall);
  return wall - (wallClock(guess, timeZone) - guess);
}

function calendarUnit(unit: string, at: number, back = 0): Days {
  const date = new Date(at);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (unit === 'year') return [Date.UTC(year - back, 0), Date.UTC(year - back + 1, 0)];
  if (unit === 'month') return [Date.UTC(year, month - back), Date.UTC(year, month - back + 1)];
  const monday = at - (((date.getUTCDay() + 6) % 7) + 7 * back) * DAY;
  return [monday, monday + 7 * DAY];
}

function daysOf(part: ParsedComponents, today: number): Days {
  const [year, month, day] = [part.get('year') ?? 0, (part.get('month') ?? 1) - 1, part.get('day') ?? 1];
  if (part.isCertain('weekday') && !part.isCertain('day')) {
    const named = Date.UTC(year, month, day);
    const back = named > today ? named - 7 * DAY : named;
    return [back, back + DAY];
  }
  const within = (y: number): Days =>
    part.isCertain('day')
      ? [Date.UTC(y, month, day), Date.UTC(y, month, day + 1)]
      : calendarUnit('month', Date.UTC(y, month));
  if (part.isCertain('year')) return within(year);
  const thisYear = new Date(today).getUTCFullYear();
  return within(within(thisYear)[0] > today ? thisYear - 1 : thisYear);
}

function days(phrase: string, today: number): Days | undefined {
  const [, which, unit = ''] = /^(this|last|previous) (week|month|year)$/.exec(phrase) ?? [];
  if (which) return calendarUnit(unit, today, which === 'this' ? 0 : 1);
  if (/^20\d\d$/.test(phrase)) return calendarUnit('year', Date.UTC(Number(phrase), 0));
  const [, count = '1', span] = /^(?:last|past) (?:(\d{1,4}) )?(day|week|month|year)s?$/.exec(phrase) ?? [];
  if (span) {
    const start = days(`${count} ${span}s ago`, today);
    return start && [start[0], today + DAY];
  }
  // chrono reads "May" or "Nov" alone as ordinary words.
  const words =
    /^[a-z]{3}$/.test(phrase) && !/^(?:mon|tue|wed|thu|fri|sat|sun|now)$/.test(phrase) ? `in ${phrase}` : phrase;
  const [result] = chrono().GB.parse(words, { instant: new Date(today + DAY / 2), timezone: 0 });
  if (
    !result ||
    result.text.length < phrase.length ||
    (result.start.isCertain('hour') && !/ago|today|now/.test(phrase))
  )
    return undefined;
  const [from, to] = daysOf(result.start, today);
  if (/ago$/.test(phrase)) {
    const day = Date.UTC(
      result.start.get('year') ?? 0,
      (result.start.get('month') ?? 1) - 1,
      result.start.get('day') ?? 1,
    );
    return [day, day + DAY];
  }
  return [from, result.end ? daysOf(result.end, today)[1] : to];
}

function span(phrase: string, today: number): Days | undefined {
  const [, first, last] = /^(?:from |between )?(.+?) (?:to|and|until|till) (.+)$/.exec(phrase) ?? [];
  const [start, end] = first && last ? [days(first, today), days(last, today)] : [];
  if (start && end) return [start[0], end[1]];
  const [, word = '', rest = ''] =
    /^(?:(since|from|after|before|until|in|on|during|for) )?(?:the )?(.+)$/.exec(phrase) ?? [];
  const named = days(rest, today);
  if (!named) return undefined;
  const open: Record<string, Days> = {
    since: [named[0], today + DAY],
    after: [named[1], today + DAY],
    before: [0, named[0]],
    until: [0, named[1]],
  };
  return open[word] ?? named;
}

/** `phrase` must hold the date and nothing else: chrono would read "at 15 MPa" as a time. */
export function readPeriod(phrase: string, now: number, timeZone: string): Period | undefined {
  const today = Math.floor(wallClock(now, timeZone) / DAY) * DAY;
  const [from, to] = span(phrase, today) ?? [];
  if (from === undefined || to === undefined || !(from < to) || Math.abs(from) > 4e12 || to > 4e12) return undefined;
  const date = (day: number): string =>
    new Date(day)
      .toLocaleDateString('en-GB', {
        timeZone: 'UTC',
        weekday: 'short',
        day: 'numeric',
        month: 'short',
        year: 'numeric',
      })
      .replace(',', '');
  const words =
    to - from === DAY ? date(from) : from ? `${date(from)} to ${date(to - DAY)}` : `up to ${date(to - DAY)}`;
  return { from: from && instantOf(from, timeZone), to: instantOf(to, timeZone), words: `${words} (${timeZone})` };
}
