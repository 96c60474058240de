/** Letters that give the order of a size's sides: "L x H x B = 7000 x 500 x 300". A request's own order is length, width, height. */

const BY = ' ?[x×*/] ?';
const SIDE = String.raw`\d+(?:[.,]\d+)?(?: ?(?:[cm]?m|ft|in)(?![a-wyz])|'(?:[ -]{0,3}\d+")?|")?`;
const LETTERS = `(?<![a-z])[lwbhtd](?:${BY}[lwbhtd]){1,4}(?![a-z])`;
const SIZE = String.raw`(?<![\w.,/]|\d${BY})${SIDE}(?:${BY}${SIDE}){1,2}(?![.,]?\d|${BY}\d)`;
const UNIT = /(?<=\d) ?(?:[cm]?m|ft|in)$/i;
const BEFORE = new RegExp(String.raw`(\(${LETTERS}\)|${LETTERS})(?: ?[([]([cm]?m)[)\]])? ?[=:]? ?(${SIZE})`, 'gi');
const AFTER = new RegExp(String.raw`(${SIZE}) ?[([](${LETTERS})[)\]]`, 'gi');
export const PARTS = new RegExp(BY, 'i');
const LEGEND = new RegExp(LETTERS);

export const lettersIn = (text: string): string[] => LEGEND.exec(text.toLowerCase())?.[0].split(PARTS) ?? [];

/** A thickness is the width, unless there is one. So is a D beside a height, where it is German or Dutch for thickness. */
function rankOf(letter: string, letters: string[]): number {
  const wide = letters.some((other) => 'wb'.includes(other));
  if (letter === 't' || (letter === 'd' && letters.includes('h'))) return wide ? 4 : 1;
  return { l: 0, w: 1, b: 1, h: 2 }[letter] ?? 3;
}

/** The size in a request's order. A unit that only its last side has stays at the end. */
export function ordered(size: string, letters: string[]): string {
  const sides = size.split(PARTS);
  if (letters.length !== sides.length) return sides.join(' x ');
  const rank = (at: number): number => rankOf(letters[at] ?? '', letters);
  const unit = sides.slice(0, -1).every((side) => /\d$/.test(side)) ? (UNIT.exec(size)?.[0] ?? '') : '';
  const order = [...sides.keys()].sort((a, b) => rank(a) - rank(b));
  return order.map((at) => (unit ? sides[at]?.replace(UNIT, '') : sides[at])).join(' x ') + unit;
}

function rewritten(whole: string, legend: string, size: string): string {
  const letters = lettersIn(legend);
  const fits = new Set(letters).size === letters.length && letters.length === size.split(PARTS).length;
  // "d x L" is a nail's diameter and length, and "H/D" a hold-down.
  if (!fits || (letters.length === 2 && /[dt]/.test(letters.join('')) && !/[wb]/.test(letters.join('')))) return whole;
  const inOrder = ordered(size, letters);
  return inOrder === size.split(PARTS).join(' x ') ? whole : inOrder;
}

/** The text with each size that has a legend put in a request's order. */
export function withLegendsApplied(text: string): string {
  return text
    .replace(BEFORE, (whole, legend: string, unit: string | undefined, size: string) =>
      rewritten(whole, legend, unit && /\d$/.test(size) ? `${size} ${unit}` : size),
    )
    .replace(AFTER, (whole, size: string, legend: string) => rewritten(whole, legend, size));
}
