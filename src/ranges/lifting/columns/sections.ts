/** Cells that hold several sides: "6000/2400/200" under "L/B/H", and a profile such as "600*300". */
import { lettersIn, ordered, PARTS } from '../../../language/legend.js';

const NUMBER = String.raw`\d+(?:[.,]\d+)?(?: ?[cm]?m\b)?`;
const SIDES = new RegExp(`^${NUMBER}(?: ?[x×*/] ?${NUMBER}){1,2}$`, 'i');
/** What design programs put before a plain rectangle. */
const RECTANGLE = /^(?:pl|bl|plt|rect?|r)[ _]?(?=\d)/i;
const PROFILE = /^profi/i;
const LONE = new RegExp(`^${NUMBER}$`, 'i');
/** No side of a section is this many centimetres. */
const MILLIMETRES = 200;

/** The sides in a request's order, where the heading gives another. */
export function inOrder(_: string, whole: string, heading: string): string {
  return SIDES.test(whole) && (whole.includes('/') || lettersIn(heading).length > 0)
    ? ordered(whole, lettersIn(heading))
    : whole;
}

/** With a star or under "Profile", as Tekla writes it, the height comes first. Undefined for anything but a rectangle or a thickness. */
export function sectionWords(text: string, whole: string, heading: string): string | undefined {
  const sides = whole.replace(RECTANGLE, '');
  if (LONE.test(sides)) return `thickness ${sides}`;
  if (!SIDES.test(sides)) return /^[\d\s'"x×/.-]+$/i.test(text) && /['"]/.test(text) ? text : undefined;
  const [letters, starred] = [lettersIn(heading), text.includes('*') || PROFILE.test(heading)];
  const words = ordered(sides, letters.length || !starred ? letters : ['h', 'b']);
  const large = sides.split(PARTS).some((side) => Number(side) >= MILLIMETRES);
  return large && !/m/i.test(sides) ? `${words} mm` : words;
}

/** A profile of 300x600 is a flat beam to Tekla, and an upright one to most people. */
export function sectionDoubt(text: string, heading: string, element: string): string | undefined {
  const [first = 0, second = 0] = text.replace(RECTANGLE, '').split(PARTS).map(Number.parseFloat);
  const unsure = element === 'beam' && PROFILE.test(heading) && !text.includes('*') && !lettersIn(heading).length;
  return unsure && first < second ? 'schedule.which-way' : undefined;
}
