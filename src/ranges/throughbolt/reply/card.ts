/** A fixing cut to a phone's screen. The answer already gives the concrete and the room. */

import type { Card, DesignView, ShownInput } from '../../../core/index.js';
import { capital, num, percent, phrase, textBlock } from '../../../core/index.js';
import { type BoltRequest, type BoltVerdict, fixingReply } from '../../fixing/index.js';
import { BOLT_FIELDS, BOLT_LOADS, type BoltValues } from '../fields.js';

const { cautions, decidingMode, fittingText, planText, weighed, whyNot } = fixingReply;

const UNFACTORED: string[] = [...BOLT_LOADS];
const DESIGN = BOLT_LOADS.map((load) => `${load}Ed`);
const ROOM = ['thickness', 'edge', 'secondEdge', 'spacing'];
const EVERY_CARD = ['bolts', 'uncracked', 'outdoor'];

const labels = (...ids: string[]): string[] => ids.map((id) => phrase(id));
/** The assumptions that a passing design shows as conditions. */
const CONDITIONS = [
  ...labels('fixing.Thickness', 'fixing.Edge', 'fixing.Edges', 'fixing.Corner', 'fixing.Pair', 'fixing.Close-bars'),
  BOLT_FIELDS.fixture.label,
];

const assumptions = (inputs: ShownInput[]): ShownInput[] =>
  inputs.filter(({ origin, key }) => origin === 'assumed' && key !== 'uncracked' && key !== 'outdoor');

/** The loads as they were given. The title has their design totals. */
function givenLoads(values: BoltValues, { count }: BoltRequest): string[] {
  const loads = BOLT_LOADS.flatMap((word) => {
    const [unfactored, design] = [values[word], values[`${word}Ed`]];
    return [
      ...(unfactored ? [phrase('bolts.card-unfactored', { word, load: weighed(unfactored) })] : []),
      ...(design ? [phrase('bolts.card-design', { word, load: weighed(design) })] : []),
    ];
  }).join(', ');
  if (!loads) return [];
  return [values.each && count > 1 ? phrase('bolts.card-each', { loads }) : capital(loads)];
}

function fixtureConditions({ fixture }: BoltValues, { standOff, packing, tension, shear }: BoltRequest): string[] {
  const gap = standOff + packing;
  const tight = tension && !shear ? [] : [phrase('bolts.if-tight')];
  return [
    ...(fixture ? [phrase('fixing.if-fixture', { most: num(fixture) })] : []),
    ...(gap ? [phrase('bolts.if-raised', { gap: num(gap) })] : tight),
  ];
}

export function passingCard(view: DesignView, values: BoltValues, request: BoltRequest, best: BoltVerdict): Card {
  const assumed = assumptions(view.inputs);
  const others = view.options.slice(1).map(({ designation }) => designation.replace(/^m2 /, ''));
  return {
    lead: [],
    onlyIf: [
      phrase('fixing.if-verified'),
      ...(assumed.some(({ key }) => key === 'closeBars') ? [phrase('fixing.if-bars')] : []),
      ...fixtureConditions(values, request),
    ],
    blocks: [
      ...textBlock([...givenLoads(values, request), ...cautions(best, request)]),
      ...textBlock([
        `${fittingText(best.bolt)} ${phrase('bolts.card-hole', best.bolt.size)}`,
        ...(others.length ? [phrase('bolts.card-also', { others: others.join(', ') })] : []),
      ]),
    ],
    shows: [
      ...[...EVERY_CARD, ...UNFACTORED, ...DESIGN, ...ROOM],
      ...(values.fixture ? ['fixture'] : []),
      ...(values.each && request.count > 1 ? ['each'] : []),
      ...(values.concreteClass === request.concrete.name ? ['concreteClass'] : []),
      ...(values.product && best.bolt.names.includes(values.product) ? ['product'] : []),
    ],
    assumed: assumed.filter(({ label }) => !CONDITIONS.includes(label)).map(({ text }) => text),
  };
}

function nearestText(nearest: BoltVerdict, request: BoltRequest): string {
  if (nearest.misfit) return whyNot(nearest, request);
  const { bolt, utilisation } = nearest;
  return phrase('bolts.card-nearest', { ...bolt, used: percent(utilisation), mode: decidingMode(nearest) });
}

/** Leads with the nearest miss and a change that works. Outdoors there is neither. */
export function failingCard(view: DesignView, values: BoltValues, request: BoltRequest, nearest?: BoltVerdict): Card {
  const [plan] = view.suggestions;
  const why = nearest && view.reasons.length ? [nearestText(nearest, request)] : [];
  const brief = ({ key, label, text }: ShownInput): string[] => {
    if (key === 'closeBars') return [phrase('fixing.if-bars')];
    if (label === BOLT_FIELDS.fixture.label) return [];
    if (label !== phrase('fixing.Thickness') || !nearest) return [text];
    return [phrase('bolts.card-thick', nearest.bolt.size)];
  };
  return {
    lead: nearest && plan ? [...why, planText(plan)] : [],
    onlyIf: [],
    blocks: textBlock(request.eitherWay ? [phrase('fixing.card-either')] : []),
    shows: [...EVERY_CARD, ...(values.each ? [] : DESIGN)],
    assumed: [
      ...assumptions(view.inputs).flatMap(brief),
      phrase('bolts.card-uncracked'),
      ...(request.outdoor ? [] : [phrase('fixing.dry')]),
    ],
  };
}
