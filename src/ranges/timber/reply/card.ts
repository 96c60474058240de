/** A timber connection cut to a phone's screen. */

import type { Card, DesignView, ShownInput } from '../../../core/index.js';
import { kN, phrase, textBlock } from '../../../core/index.js';
import { fixingReply, m2 } from '../../fixing/index.js';
import { boltShear, type Passing, type TimberRequest } from '../design/index.js';
import { briefly, cautions } from './cautions.js';
import { boltOf } from './path.js';
import { WIND } from './suggestions.js';
import { fittings } from './words.js';

type View = Pick<DesignView, 'answer' | 'inputs' | 'reasons' | 'suggestions'>;

const { fittingText, planText, roomNeeded, weighed } = fixingReply;

/** Inputs that the title or the answer always shows. */
const IN_TITLE = ['connector', 'connectors', 'duration', 'f1Ed', 'f23Ed', 'f4Ed', 'f5Ed', 'f45Ed'];
export const IN_ANSWER = ['product', 'fastenerCount', 'fastenerKind', 'fastenerSize'];
/** Choices that the title and the list of parts spell out. */
const IN_PARTS = ['twoPiece', 'basePlate', 'flange', 'zebra'];
/** Inputs that the conditions of a passing bolt show. */
const OF_BOLT = ['uncracked', 'outdoor', 'thickness', 'edge', 'secondEdge', 'spacing'];
const ROOM_LABELS = [
  'fixing.Thickness',
  'fixing.Edge',
  'fixing.Edges',
  'fixing.Corner',
  'fixing.Pair',
  'fixing.Rated',
].map((id) => phrase(id));

/** The first two lines give the kind of connector and their number, and the working gives the partial factors. */
const UNLISTED = ['connector', 'connectors', 'gammaM', 'gammaM0', 'gammaM2'];

export function assumedTexts(inputs: ShownInput[], isShown: (input: ShownInput) => boolean = () => false): string[] {
  return inputs
    .filter((input) => input.origin === 'assumed' && !UNLISTED.includes(input.key ?? '') && !isShown(input))
    .map(({ key, text }) => (key === 'duration' ? phrase('timber.or-wind', { text }) : text));
}

function boltConditions(best: Passing, { inputs }: View): string[] {
  const bolt = boltOf(best);
  if (!bolt?.passes) return [];
  const { verdict, request } = bolt;
  const openBars = inputs.some(({ key, origin }) => key === 'closeBars' && origin === 'assumed');
  return [
    phrase('timber.if-sound', request.concrete),
    ...roomNeeded(verdict.bolt, request),
    ...(openBars ? [phrase('fixing.if-bars')] : []),
    ...(m2.isShallow(verdict.bolt) ? [phrase('fixing.shallow')] : []),
  ];
}

/** Where no bolt passes, the answer gives its load. */
function boltLoad(best: Passing, request: TimberRequest): string[] {
  if (!boltOf(best)?.passes) return [];
  const shear = boltShear(request);
  const tension = weighed(best.footing?.tension?.kN ?? 0);
  const pull = phrase(request.count === 2 ? 'timber.pull-each' : 'timber.pull', { tension });
  return [[pull, ...(shear ? [phrase('timber.and-shear', { shear: kN(shear) })] : [])].join(', ')];
}

function toDo(best: Passing, { type }: TimberRequest): string[] {
  const bolt = boltOf(best);
  // The answer has the fasteners, but not that a storey connector needs them twice.
  const parts = fittings(best).slice(type === 'storey connector' ? 0 : 1);
  return [
    ...(parts.length ? [phrase('timber.fit', { fittings: parts.join(' · ') })] : []),
    ...(bolt?.passes ? [fittingText(bolt.verdict.bolt)] : []),
  ];
}

/** Why the bolt is not settled, and the first change that gives one. */
function withoutBolt({ anchorage }: Passing, { reasons, suggestions }: View): string[] {
  const plan = suggestions.find(({ say }) => say !== WIND);
  return [...reasons.slice(-1), ...(plan && anchorage.state === 'fails' ? [planText(plan)] : [])];
}

function failingCard({ inputs, reasons, suggestions: [plan] }: View): Card {
  return {
    // Without a plan, all the reasons follow anyway.
    lead: plan ? [...reasons.slice(0, 1), planText(plan)] : [],
    onlyIf: [],
    blocks: [],
    shows: IN_TITLE,
    assumed: assumedTexts(inputs),
  };
}

/** Whether the card's other lines already give an assumption. The room of a bolt that fails is left to the working. */
function isSaid({ key = '', label, text }: ShownInput, { answer }: View, best: Passing): boolean {
  if (IN_PARTS.includes(key) || key === 'fastenerSize') return true;
  if (key === 'slotted') return answer.includes(text);
  const bolt = boltOf(best);
  if (key === 'support' || key === 'closeBars' || ROOM_LABELS.includes(label)) return bolt !== undefined;
  return bolt?.passes === true && ['concreteClass', ...OF_BOLT].includes(key);
}

export function timberCard(view: View, request: TimberRequest, best: Passing | undefined): Card {
  if (!best) return failingCard(view);
  const bolted = boltOf(best)?.passes === true;
  const rated = view.inputs.some(({ label }) => label === phrase('fixing.Rated'));
  return {
    lead: [],
    onlyIf: [...briefly(cautions(request, best)), ...boltConditions(best, view)],
    blocks: textBlock([...boltLoad(best, request), ...toDo(best, request), ...withoutBolt(best, view)]),
    shows: [
      ...IN_TITLE,
      ...IN_ANSWER,
      ...IN_PARTS,
      ...(bolted ? [...OF_BOLT, ...(rated ? [] : ['concreteClass'])] : []),
    ],
    assumed: assumedTexts(view.inputs, (input) => isSaid(input, view, best)),
  };
}
