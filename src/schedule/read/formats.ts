/** What a number format adds to a number: it may be the only place where a date, a unit or a currency shows. */
import type { Cell } from './sheet.js';

export type Format = (value: number) => Cell;

const DAY_MS = 86_400_000;
/** 1 January 1970 in each of Excel's two counts of days. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
/** The built-in formats for money, which a workbook need not spell out. */
const MONEY = new Set([5, 6, 7, 8, 42, 44]);
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[-+]|./gis;
const DIGIT = /^(?:[\d#?]|general)$/i;
const CURRENCY = /\p{Sc}|^(?:CHF|CZK|DKK|EUR|GBP|HUF|NOK|PLN|RON|SEK|USD|Fr|kr|lei|zł)\.?$/iu;

/** The text that a token puts beside the number. */
function shown(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  // "[$€-407]" is a currency and its locale. Other brackets are colours and conditions.
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return /^[_*.,@]/.test(token) ? '' : token;
}

function withUnit(unit: string, scale = 1): Format {
  // Exactly three decimals could be taken for thousands.
  return (value) => `${String(Number((value / scale).toPrecision(15))).replace(/\.\d{3}$/, '$&0')} ${unit}`;
}

/** A currency follows its number like any unit, wherever the format puts it. */
export function formatOf(id: number, code: string | undefined, from1904: boolean): Format | undefined {
  if (code === undefined && MONEY.has(id)) return withUnit('$');
  const all = code?.slice(0, 255).match(TOKEN) ?? [];
  const tokens: string[] = all.slice(0, [...all, ';'].indexOf(';'));
  // Excel turns "2-4" into a date, whose serial number would pass for a length in millimetres.
  if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47) || tokens.some((token) => /^[dmyhs]$/i.test(token))) {
    const epoch = UNIX_EPOCH[from1904 ? 'from1904' : 'from1900'];
    return (days) => new Date((days - epoch) * DAY_MS).toJSON()?.slice(0, 10) ?? '#NUM!';
  }
  if (id === 9 || id === 10 || tokens.includes('%')) return (value) => `${Number((value * 100).toPrecision(15))}%`;

  const first = tokens.findIndex((token) => DIGIT.test(token));
  if (first < 0) return undefined;
  const before = tokens.slice(0, first);
  const after = tokens.slice(tokens.findLastIndex((token) => DIGIT.test(token)) + 1);
  const [prefix = '', suffix = ''] = [before, after].map((side) => side.map(shown).join('').trim());
  const money = CURRENCY.test(prefix) || before.some((token) => /^\[\$[^\]-]/.test(token));
  const unit = money ? `${prefix} ${suffix}`.trim() : suffix;
  // Each comma after the digits divides by 1,000: kilograms may be shown as 0.0, "t".
  const commas = [...after, ''].findIndex((token) => token !== ',');
  return unit ? withUnit(unit, 1000 ** commas) : undefined;
}
