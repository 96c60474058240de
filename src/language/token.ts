/** The pieces that a message is cut into. */

export interface Span {
  start: number;
  end: number;
}

/** In base units: mm, kN, MPa, degrees, m², m³, kN/m³, kN/m². */
export type Dimension =
  'length' | 'force' | 'stress' | 'angle' | 'area' | 'volume' | 'density' | 'pressure' | 'percent' | 'none';

export interface Unit {
  /** As mathjs names it. */
  name: string;
  dimension: Dimension;
  factor(): number;
}

export interface Amount {
  /** As typed. NaN when it can't be trusted: "5.000 kg", "(1/0)". */
  number: number;
  unit?: Unit;
  /** In base units, or as typed when there is no unit. */
  value: number;
}

export interface Token extends Span {
  /** An aside is a date, a time, a price or an address: never a value. */
  kind: 'word' | 'number' | 'sign' | 'aside';
  /** In lower case, with a spoken number in digits. A number's unit is not part of it. */
  text: string;
  /** Nothing stands between it and the token before. */
  glued: boolean;
  /** What it may be looked up as: itself, and its singular. */
  forms: string[];
  amount?: Amount;
  /** The tokens of its unit. */
  tail?: Token[];
  /** "One", which is more often no number: "next one". */
  loose?: boolean;
  /** The word that was typed, where `text` mends its spelling. */
  typed?: string;
}

export function formsOf(word: string): string[] {
  if (word.length < 4 || !word.endsWith('s') || word.endsWith('ss')) return [word];
  const stem = word.slice(0, -1);
  return /(?:[sxo]|[sc]h)es$/.test(word)
    ? [word, stem, word.slice(0, -2)]
    : [word, stem, ...(word.endsWith('ies') ? [`${word.slice(0, -3)}y`] : [])];
}

/** Drops the noise of conversion, so that 0.2 m and 200 mm are the same number. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(12)));

export const isStop = (token: Token | undefined): boolean =>
  !token || (token.kind === 'sign' && /[,;.?!()]/.test(token.text)) || (token.text === '-' && !token.glued);
