/** The timber's section, from two sides, one side, or a size in inches. */
import { phrase } from '../../../core/index.js';
import { is, type Measure, type Sheet } from '../../../core/reading/index.js';
import type { TimberValues } from '../fields.js';

type TimberSheet = Sheet<TimberValues>;

const INCH = 25.4;
/** A lone size above this is a stud's or a purlin's depth, and leaves its thickness unknown. */
const THICKEST = 75;
const ON_EDGE = /rafter|joist|truss|chord/;
const LAID_FLAT = /plate/;

/** The word for the member that a size belongs to. */
function memberOf(sheet: TimberSheet, { term }: Measure): string {
  const members = sheet.terms.filter((each) => is(each, 'purlin', 'column'));
  const gap = ({ index }: { index: number }): number => Math.abs(index - term.index - 0.1);
  return members.toSorted((a, b) => gap(a) - gap(b))[0]?.text ?? '';
}

/** "2x6" is sold planed, at 38 × 140. "6x12" is likelier centimetres, which is also the smaller. */
function nominalSides({ term }: Measure): number[] | undefined {
  const numbers = term.sides.map(({ number }) => number);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const inInches = term.sides.some(({ unit, number, value }) => unit && Math.abs(value - number * INCH) < 0.01);
  const bare = term.sides.every(({ unit }) => !unit);
  if (most > 12 || least < 2 || !numbers.every(Number.isInteger) || !(inInches || bare)) return undefined;
  if (bare && least > 4 && most > 8) return numbers.map((side) => 10 * side);
  return numbers.map((side) => Math.round((side - (side > 6 ? 0.75 : 0.5)) * INCH));
}

function twoSides(sheet: TimberSheet, measure: Measure): void {
  const nominal = nominalSides(measure);
  const [first = 0, second = first] = nominal ?? measure.values;
  const member = memberOf(sheet, measure);
  const [thin, deep] = [Math.min(first, second), Math.max(first, second)];
  const upright = nominal || ON_EDGE.test(member) ? [thin, deep] : [first, second];
  const [width, height] = LAID_FLAT.test(member) ? [deep, thin] : upright;
  const fill = { words: sheet.quote(measure.term), width, height };
  const turned = width !== first ? phrase('timber.section-turned', fill) : undefined;
  sheet.set('width', width, measure, { note: nominal ? phrase('timber.section-nominal', fill) : turned });
  sheet.set('height', height, measure);
}

function oneSide(sheet: TimberSheet, measure: Measure): void {
  const member = memberOf(sheet, measure);
  const thick = [-1, 1].some((step) => is(sheet.beside(measure.term, step as 1 | -1, 'link'), 'thick'));
  const slender = member.startsWith('stud') || sheet.held('member') === 'purlin';
  const thickness = thick || measure.value <= THICKEST || !slender;
  sheet.set(thickness === LAID_FLAT.test(member) ? 'height' : 'width', measure.value, measure);
}

export function section(sheet: TimberSheet): void {
  for (const measure of sheet.take('section', 'square')) twoSides(sheet, measure);
  for (const measure of sheet.take('side')) oneSide(sheet, measure);
}
