/** Answers from the Mungo sheet's tables, with no design. */

import { type Answer, type Answers, kN, named, phrase } from '../../../core/index.js';
import { type Bolt, type Fixing, fixingAnswers, fixingReply, m2 } from '../../fixing/index.js';
import { boltsIn } from './named.js';

const { fromSheet, joined } = fixingAnswers;

type Rated = Required<Bolt>;
type Ends = { shortest: Bolt; longest: Bolt };

const ALONE: Fixing = {
  count: 1,
  spacing: 0,
  edges: [],
  concrete: m2.CLASSES[0],
  closeBars: false,
  fixture: 0,
  timberFixture: false,
  standOff: 0,
  packing: 0,
};
const RECOMMENDED = 1.4;

const isRated = (bolt: Bolt): bolt is Rated => bolt.size !== undefined;
const threadsOf = (bolts: Bolt[]): number[] => [...new Set(bolts.map(({ diameter }) => diameter))];
const byThread = <Each extends Bolt>(bolts: Each[]): Each[][] =>
  threadsOf(bolts).map((thread) => bolts.filter(({ diameter }) => diameter === thread));
const span = (figures: number[]): string => [...new Set([Math.min(...figures), Math.max(...figures)])].join(' to ');

/** "m2 M12x110", "M12x110" for both washers, or "M12". */
function labelOf(bolts: Bolt[]): string {
  return bolts[0]?.names.findLast((name) => bolts.every(({ names }) => names.includes(name))) ?? '';
}

/** One thread's figure, then that of any lengths which differ: M10x60, or those over 185 mm. */
function threadText(bolts: Rated[], figure: (bolt: Rated) => string): string {
  const usual = bolts.find((bolt) => !m2.isShallow(bolt)) ?? bolts[0];
  if (!usual) return '';
  const text = phrase('bolt-answers.for', { figure: figure(usual), bolt: labelOf(bolts) });
  const odd = bolts.find((bolt) => figure(bolt) !== figure(usual));
  if (!odd) return text;
  const id = m2.isShallow(odd) ? 'bolt-answers.but-short' : 'bolt-answers.but-long';
  return phrase(id, { ...odd, text, figure: figure(odd) });
}

/** Answers for the bolts that the text names. One that is not made gets no other's figures. */
const about =
  (answer: (bolts: Bolt[]) => Answer) =>
  (text: string): Answer => {
    const { bolts, unknown } = boltsIn(text);
    if (!unknown) return answer(bolts);
    const threads = threadsOf(m2.articles()).join(', M');
    return fromSheet(phrase('bolt-answers.unknown', { unknown, threads }), '2');
  };

/** A figure for each thread. There is room for `full` only when one thread is asked about. */
const column = (id: string, section: string, brief: (bolt: Rated) => string, full = brief) =>
  about((bolts) => {
    const threads = byThread(bolts.filter(isRated));
    if (!threads.length) return fromSheet(phrase('bolt-answers.unrated', { bolt: labelOf(bolts) }), '2');
    const list = threads.map((own) => threadText(own, threads.length === 1 ? full : brief)).join('; ');
    return fromSheet(joined(phrase(id, { list }), bolts.every(m2.isShallow) && phrase('fixing.shallow')), section);
  });

const figure =
  (id: string) =>
  (bolt: Rated): string =>
    phrase(id, { ...bolt.size, depth: fixingReply.setDepth(bolt) });

const carrying =
  (id: string) =>
  ({ size }: Rated): string => {
    const { tension, shear } = m2.rate(size, { ...ALONE, tension: 0, shear: 0 });
    const [pull, push] = [kN(tension.kN / RECOMMENDED), kN(shear.kN / RECOMMENDED)];
    return phrase(id, { pull, push, tension: kN(tension.kN), shear: kN(shear.kN) });
  };

function endsOf(bolts: Bolt[]): Ends | undefined {
  const sorted = bolts.toSorted((a, b) => a.length - b.length);
  const [shortest, longest] = [sorted[0], sorted.at(-1)];
  return shortest && longest && { shortest, longest };
}

const articleText = (bolt: Bolt): string => phrase('bolt-answers.article', { ...bolt, bolt: named(bolt) });

function rangeOf(bolts: Bolt[]): Answer {
  const threads = byThread(bolts);
  const { shortest, longest } = endsOf(bolts) ?? {};
  const thickest = threads.length > 1 ? bolts.findLast(isRated) : undefined;
  const list = threads
    .map((own) =>
      phrase('bolt-answers.lengths', { bolt: labelOf(own), lengths: span(own.map(({ length }) => length)) }),
    )
    .join('; ');
  if (!shortest || !longest || shortest.length === longest.length)
    return fromSheet(`${bolts.map(articleText).join('; ')}.`, '2');
  const ends = phrase('bolt-answers.ends', { shortest: articleText(shortest), longest: articleText(longest) });
  return fromSheet(joined(`${list}.`, thickest && phrase('bolt-answers.strongest', thickest), ends), '2');
}

function fixtureOf(bolts: Bolt[]): Answer {
  const list = byThread(bolts).map((own) => {
    const hole = m2.sizes().find(({ diameter }) => diameter === own[0]?.diameter)?.clearance;
    return phrase('bolt-answers.clamps', { bolt: labelOf(own), most: span(own.map(({ t_fix }) => t_fix)), hole });
  });
  const id = bolts.every(({ t_fix }) => t_fix === bolts[0]?.t_fix)
    ? 'bolt-answers.clamp'
    : 'bolt-answers.clamp-lengths';
  const erratum = bolts.every(({ diameter }) => diameter === 20) && phrase('fixing.short-grip');
  return fromSheet(joined(phrase(id, { list: list.join('; ') }), erratum), '2 and 3');
}

function washersOf(bolts: Bolt[]): Answer {
  const families = [...new Set(bolts.map(({ family }) => family))].map((family) => {
    const own = bolts.filter((bolt) => bolt.family === family);
    const which = own.length === 1 ? own[0]?.designation : `${family} M${threadsOf(own).join(', M')}`;
    return phrase('bolt-answers.comes-with', { which, washer: fixingReply.washerText({ family }) });
  });
  return fromSheet(joined(...families), '2');
}

const capacity = column(
  'bolt-answers.table-capacity',
  '3.1',
  carrying('bolt-answers.carries-brief'),
  carrying('bolt-answers.carries'),
);

export const BOLT_TABLES: Answers['tables'] = {
  drill: column('bolt-answers.table-drill', '3', figure('bolt-answers.hole')),
  torque: column('bolt-answers.table-torque', '3', figure('bolt-answers.newton-metres')),
  spanner: column('bolt-answers.table-spanner', '3', figure('bolt-answers.across-flats')),
  depth: column('bolt-answers.table-depth', '2 and 3', figure('bolt-answers.set-brief'), figure('bolt-answers.set')),
  edge: column('bolt-answers.table-edge', '3', figure('bolt-answers.edge-brief'), figure('bolt-answers.edge')),
  spacing: column('bolt-answers.table-spacing', '3', figure('bolt-answers.apart-brief'), figure('bolt-answers.apart')),
  thickness: column('bolt-answers.table-thickness', '3', figure('bolt-answers.thick')),
  capacity,
  most: capacity,
  fixture: about(fixtureOf),
  washer: about(washersOf),
  size: about(rangeOf),
  range: about(rangeOf),
};
