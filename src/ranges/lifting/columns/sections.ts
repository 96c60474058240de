/** Cells that hold several sides: "6000/2400/200" under "L/B/H", and a profile such as "600*300". */

const NUMBER = String.raw`\d+(?:[.,]\d+)?(?: ?[cm]?m\b)?`;
const SIDES = new RegExp(`^${NUMBER}(?: ?[x×*/] ?${NUMBER}){1,2}$`, 'i');
const LETTERS = /(?<![a-z])[lwbhtd](?: ?[x×*/] ?[lwbhtd]){1,4}(?![a-z])/i;
/** What design programs put before a plain rectangle. */
const RECTANGLE = /^(?:pl|bl|plt|rect?|r)[ _]?(?=\d)/i;
const PROFILE = /^profi/i;
const LONE = new RegExp(`^${NUMBER}$`, 'i');
const PARTS = / ?[x×*/] ?/i;
/** No side of a section is this many centimetres. */
const MILLIMETRES = 200;

/** A request gives its sides as length, width, height. A thickness is the width, unless there is one. */
function rankOf(letter: string, letters: string[]): number {
  if (letter === 't') return letters.some((other) => 'wb'.includes(other)) ? 4 : 1;
  return { l: 0, w: 1, b: 1, h: 2 }[letter] ?? 3;
}

function ordered(whole: string, letters: string[]): string {
  const sides = whole.split(PARTS);
  const unit = /[cm]?m$/i.exec(whole)?.[0];
  const covers = unit && sides.slice(0, -1).every((side) => !/m$/i.test(side));
  if (letters.length !== sides.length) return sides.join(' x ');
  const rank = (at: number): number => rankOf(letters[at] ?? '', letters);
  const order = [...sides.keys()].sort((a, b) => rank(a) - rank(b));
  if (order.every((at, i) => at === i) || !covers) return order.map((at) => sides[at]).join(' x ');
  return `${order.map((at) => sides[at]?.replace(/ ?[cm]?m$/i, '')).join(' x ')} ${unit}`;
}

const lettersOf = (heading: string): string[] => LETTERS.exec(heading.toLowerCase())?.[0].split(PARTS) ?? [];

/** The sides in a request's order, where the heading gives another. */
export function inOrder(_: string, whole: string, heading: string): string {
  return SIDES.test(whole) && (whole.includes('/') || LETTERS.test(heading))
    ? ordered(whole, lettersOf(heading))
    : whole;
}

/** With a star or under "Profile", as Tekla writes it, the height comes first. Undefined for anything but a rectangle or a thickness. */
export function sectionWords(text: string, whole: string, heading: string): string | undefined {
  const sides = whole.replace(RECTANGLE, '');
  if (LONE.test(sides)) return `thickness ${sides}`;
  if (!SIDES.test(sides)) return /^[\d\s'"x×/.-]+$/i.test(text) && /['"]/.test(text) ? text : undefined;
  const [letters, starred] = [lettersOf(heading), text.includes('*') || PROFILE.test(heading)];
  const words = ordered(sides, letters.length || !starred ? letters : ['h', 'b']);
  const large = sides.split(PARTS).some((side) => Number(side) >= MILLIMETRES);
  return large && !/m/i.test(sides) ? `${words} mm` : words;
}

/** A profile of 300x600 is a flat beam to Tekla, and an upright one to most people. */
export function sectionDoubt(text: string, heading: string, element: string): string | undefined {
  const [first = 0, second = 0] = text.replace(RECTANGLE, '').split(PARTS).map(Number.parseFloat);
  const unsure = element === 'beam' && PROFILE.test(heading) && !text.includes('*') && !LETTERS.test(heading);
  return unsure && first < second ? 'schedule.which-way' : undefined;
}
