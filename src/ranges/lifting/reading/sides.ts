/** The sides that a message gives, each in millimetres and with the name that it was given. */
import { type Choice, num, question } from '../../../core/index.js';
import { is, type Measure, type Span } from '../../../core/reading/index.js';
import type { Side } from '../../../language/terms.js';
import { tidy } from '../../../language/token.js';
import type { Shape } from '../design/index.js';
import { ROUND } from '../request/element.js';
import type { LiftKey, LiftSheet } from '../values.js';
import { bareLength } from './kinds.js';

const LABELS: Record<string, string> = {
  long: 'length',
  L: 'length',
  wide: 'width',
  W: 'width',
  B: 'width',
  high: 'height',
  H: 'height',
  deep: 'depth',
  D: 'depth',
  thick: 'thickness',
  T: 'thickness',
};
export const SIZE_KEYS: LiftKey[] = ['length', 'width', 'height', 'thickness'];

function plausible(sides: number[], shape: Shape | undefined): boolean {
  const [longest = 0, middle = 0, least = middle] = sides.toSorted((a, b) => b - a);
  if (sides.length < 3) return longest <= 60_000 && least >= (shape === 'beam' ? 50 : 200);
  const section =
    shape === 'beam' ? middle <= 4000 && least <= 2000 : middle >= 150 && middle <= 15_000 && least <= 1500;
  return longest >= 500 && longest <= 60_000 && least >= 40 && section;
}

const UNIT_SYSTEMS = ['cm cm cm', 'mm mm mm', 'm m cm', 'm cm cm', 'ft ft in'].map((system) => system.split(' '));
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, m: 1000, ft: 304.8, in: 25.4 };

/** The same numbers in each unit that makes a likely element of them. */
function unitChoices(sides: Side[], shape: Shape | undefined): Choice[] {
  const likely = UNIT_SYSTEMS.filter((units) =>
    plausible(
      sides.map(({ number }, i) => number * (MILLIMETRES[units[i] ?? ''] ?? 0)),
      shape,
    ),
  );
  return likely.map((units) => {
    const say = sides.map(({ number }, i) => `${num(number)} ${units[i]}`).join(' × ');
    return { label: say, say, match: `^(in )?(${units.at(-1)}${units[0] === 'ft' ? '|ft|feet' : ''})$` };
  });
}

/** In millimetres. Undefined when the units that were left off could be more than one thing. */
function millimetres(sides: Side[], shape: Shape | undefined, round: boolean): number[] | undefined {
  const own = sides.map(({ unit, value }) => (unit ? value : bareLength(value)));
  if (sides.every(({ unit }) => unit)) return own;
  const last = sides.at(-1)?.unit?.factor() ?? 0;
  const covered = sides.map(({ unit, value }) => (unit ? value : tidy(value * last)));
  if (
    last &&
    (plausible(covered, shape) || covered.every((side, i) => side === own[i])) &&
    sides.filter(({ unit }) => unit).length === 1
  )
    return covered;
  // Of two sides, one that is named may be beside the thickness: "2800 high x 180". So is a diameter.
  const partial = own.length === 2 && (round || sides.some(({ label }) => label)) && Math.min(...own) >= 40;
  if (!plausible(own, shape) && !partial) return undefined;
  // Feet with their unit left off would otherwise pass for metres.
  if (sides.some(({ unit }) => unit?.name === 'ft' || unit?.name === 'in'))
    return sides.some(({ unit, number }) => !unit && number <= 30) ? undefined : own;
  // "600x240x18" is a plank 18 m long by the rule, and far more likely a slab in centimetres.
  const centimetres = sides.map(({ number }) => number * 10);
  const doubtful =
    sides.length === 3 &&
    sides.every(({ unit, number }) => !unit && Number.isInteger(number)) &&
    sides.some(({ number }) => number > 30) &&
    plausible(centimetres, shape) &&
    Math.min(...centimetres) <= 600;
  return doubtful ? undefined : own;
}

export interface Given extends Span {
  /** Empty for a side with no name. */
  name: string;
  value: number;
  old?: boolean;
}

/** Each side by itself. Undefined once one has been asked about. */
export function sidesOf(sheet: LiftSheet, sizes: Measure[], shape: Shape | undefined): Given[] | undefined {
  const given: Given[] = [];
  for (const size of sizes) {
    const { role, term, cues, start, end, old } = size;
    const words = sheet.quote(term);
    const values =
      term.sides.length > 1 ? millimetres(term.sides, shape, sheet.held('element') === ROUND) : size.values;
    if (term.sides.length > 3 || (term.sides.length > 1 && term.sides.some(({ value }) => value <= 0)))
      return void sheet.ask(question('lifting.size-invalid', { words }, { keys: SIZE_KEYS }), size);
    if (!values)
      return void sheet.ask(
        question('lifting.size-unit', { words }, { keys: SIZE_KEYS, choices: unitChoices(term.sides, shape) }),
        size,
      );
    // The word after the last side is its name, unless the next number took it.
    const [next, bracketed] = sheet.terms.slice(term.index + 1);
    const last = [is(next, 'paren') ? bracketed : next].find(
      (word) => word && !sheet.used.has(word) && is(word, ...Object.keys(LABELS)),
    );
    if (values.length > 1) sheet.use(last);
    for (const [i, value] of values.entries()) {
      const label = term.sides[i]?.label ?? (i && i === values.length - 1 ? last?.concepts : undefined);
      const name = role === 'size' ? (LABELS[label?.find((concept) => LABELS[concept]) ?? ''] ?? '') : role;
      given.push({ name, value, start, end, old });
      if (values.length === 1 && cues.some((cue) => is(cue, 'square'))) given.push({ name, value, start, end });
    }
  }
  // Beside other sides, a lone length is whichever it is likeliest to be: "a 200 slab", "a 6 m beam".
  const lone = given.filter((side) => !side.name && given.filter(({ start }) => start === side.start).length === 1);
  if (lone[0] && lone.length === 1) lone[0].name = 'extent';
  return given;
}
