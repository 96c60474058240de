/** What is said of a bolt, whether it holds a plate or a timber connector. */

import type { DesignView, ShownInput, Suggestion } from '../../core/index.js';
import { assumedInput, assumption, capital, kN, named, num, percent, phrase } from '../../core/index.js';
import { type BoltSize, isShallow, type RatedBolt } from './catalog.js';
import type { BoltVerdict } from './design.js';
import { CONCRETE_FIELDS, type ConcreteValues } from './fields.js';
import { type BoltRequest, grip } from './request.js';
import { cubeStrength } from './resolve.js';
import { type Room, roomFor } from './room.js';

export const settingText = (size: BoltSize): string => phrase('fixing.setting', size);

/** To the tip of the bolt, which is deeper than the effective depth that the resistance is calculated from. */
export const setDepth = ({ h_nom }: RatedBolt): number => Math.ceil(h_nom);

/** All that the installer does, in one short paragraph. */
export const fittingText = (bolt: RatedBolt): string =>
  phrase('fixing.card-fitting', { ...bolt.size, depth: setDepth(bolt) });

export const planText = ({ say, outcome }: Suggestion): string => phrase('fixing.card-plan', { say, outcome });

const KN_A_TONNE = 10;

/** "27 kN (2.7 t)". */
export const weighed = (load: number): string =>
  phrase('fixing.weighed', { load: kN(load), tonnes: num(load / KN_A_TONNE, 2) });

/** The approval's bare minima, for a look-up. A design may fail at them. */
export const minimaText = (size: BoltSize): string =>
  phrase(size.c_min === size.c_for_s ? 'fixing.room' : 'fixing.rooms', size);

export const washerText = ({ family }: { family: string }): string =>
  phrase(family === 'm2-C' ? 'fixing.washer-big' : 'fixing.washer-plain');

export function decidingMode({ tension, shear, betaN, betaV, interaction = 0 }: BoltVerdict): string {
  if (interaction > Math.max(betaN, betaV)) return phrase('fixing.both', { tension: tension.name, shear: shear.name });
  return betaN >= betaV ? tension.name : shear.name;
}

export function whyNot(verdict: BoltVerdict, request: BoltRequest): string {
  const { bolt, misfit, betaN, betaV, tension, shear, utilisation } = verdict;
  const { size, designation, t_fix } = bolt;
  const { edges, thickness = size.h_min, spacing } = request;
  const [edge = 0] = edges;
  const fill = { ...size, designation, t_fix, thickness, spacing, edge, room: minimaText(size) };
  if (misfit === 'grip') return phrase('fixing.too-short', { ...fill, grip: num(grip(request)) });
  if (misfit === 'thickness') return phrase('fixing.too-thin', fill);
  if (misfit === 'edge') return phrase('fixing.too-near', fill);
  if (misfit === 'layout') return phrase(edge ? 'fixing.no-room' : 'fixing.too-close', fill);
  const loads = [
    ...(betaN ? [phrase('fixing.tension-of', { load: kN(request.tension), capacity: kN(tension.kN) })] : []),
    ...(betaV ? [phrase('fixing.shear-of', { load: kN(request.shear), capacity: kN(shear.kN) })] : []),
  ].join(', ');
  return phrase('fixing.overloaded', { designation, used: percent(utilisation), mode: decidingMode(verdict), loads });
}

const clearOfEdges = ({ edges, clear }: Room): string =>
  phrase(edges.length ? 'fixing.no-other-edge' : 'fixing.no-edge', { reach: clear });

const pairText = ({ count, edges }: BoltRequest): string[] =>
  count === 2 && edges.length ? [phrase(edges.length === 2 ? 'fixing.if-nearer' : 'fixing.if-along')] : [];

/** All the room that this design needs, stated or assumed, as short conditions in millimetres. */
export function roomNeeded({ size }: RatedBolt, request: BoltRequest): string[] {
  const room = roomFor(size, request);
  const [first, second] = room.edges.map((edge) => num(edge));
  return [
    phrase('fixing.if-thick', { thickness: num(room.thickness) }),
    ...(room.spacing ? [phrase('fixing.if-spaced', { spacing: num(room.spacing) })] : []),
    ...(first ? [second ? phrase('fixing.if-edges', { first, second }) : phrase('fixing.if-edge', { first })] : []),
    ...pairText(request),
    clearOfEdges(room),
  ];
}

export function assumedConcrete(values: ConcreteValues, request: BoltRequest, bolt?: RatedBolt): ShownInput[] {
  const { concrete, edges, count, thickness } = request;
  const assumed: ShownInput[] = [];
  const assume = (label: string, text: string): number => assumed.push(assumption(phrase(label), text));
  if (cubeStrength(values) === undefined) assumed.push(assumedInput(CONCRETE_FIELDS, 'concreteClass', concrete.name));
  else if (values.concreteClass !== concrete.name) assume('fixing.Rated', phrase('fixing.rated-as', concrete));
  if (values.uncracked === undefined) assumed.push(assumedInput(CONCRETE_FIELDS, 'uncracked', true));
  if (values.outdoor === undefined && !request.outdoor)
    assumed.push(assumedInput(CONCRETE_FIELDS, 'outdoor', false, phrase('fixing.dry')));
  if (!bolt) return assumed;
  if (!thickness) assume('fixing.Thickness', phrase('fixing.least-thick', bolt.size));
  assume(edges.length ? 'fixing.Edges' : 'fixing.Edge', `${clearOfEdges(roomFor(bolt.size, request))} mm`);
  if (edges.length === 2) assume('fixing.Corner', phrase('fixing.edges-meet'));
  if (count === 2 && edges.length) assume('fixing.Pair', phrase('fixing.pair-along'));
  if (values.barSpacing === undefined && values.closeBars === undefined)
    assumed.push(assumedInput(CONCRETE_FIELDS, 'closeBars', false, phrase('fixing.open-bars')));
  return assumed;
}

const lacksBigWasher = ({ family }: RatedBolt, { bigWasher, product }: BoltRequest): boolean =>
  bigWasher && family === 'm2' && !product;

export function warnings(verdict: BoltVerdict | undefined, request: BoltRequest): string[] {
  const ids = ['fixing.approval'];
  if (request.eitherWay) ids.push('fixing.either-way');
  if (verdict && !verdict.misfit) {
    const { bolt, shear } = verdict;
    if (request.edges.length && (request.shear || !request.tension))
      ids.push(shear.name.endsWith('edge') ? 'fixing.edge-shear' : 'fixing.edge-shear-source');
    if (isShallow(bolt)) ids.push('fixing.shallow');
    if (lacksBigWasher(bolt, request)) ids.push('fixing.plain-washer');
  }
  if (verdict?.bolt.diameter === 20 && grip(request)) ids.push('fixing.short-grip');
  return ids.map((id) => phrase(id));
}

/** The warnings on a passing bolt that bear on safety, in few words. The approval's limits are conditions instead. */
export function cautions({ bolt, shear }: BoltVerdict, request: BoltRequest): string[] {
  return [
    ...(request.eitherWay ? [phrase('fixing.card-either')] : []),
    ...((request.shear || !request.tension) && shear.name.endsWith('edge') ? [phrase('fixing.card-edge')] : []),
    ...(isShallow(bolt) ? [phrase('fixing.shallow')] : []),
    ...(lacksBigWasher(bolt, request) ? [phrase('fixing.plain-washer')] : []),
    ...(bolt.diameter === 20 && grip(request) ? [phrase('fixing.card-grip')] : []),
  ];
}

export function installation(bolt: RatedBolt, request: BoltRequest): DesignView['installation'] {
  const fill = { ...bolt, ...bolt.size, bolt: named(bolt), washer: washerText(bolt), depth: setDepth(bolt) };
  const room = capital(roomNeeded(bolt, request).join(', '));
  return [
    { label: phrase('fixing.bolt'), text: phrase('fixing.fit-bolt', fill) },
    { label: phrase('fixing.head-drill'), text: phrase('fixing.fit-drill', fill) },
    { label: phrase('fixing.head-set'), text: phrase('fixing.fit-set', fill) },
    { label: phrase('fixing.head-hole'), text: phrase('fixing.fit-hole', fill) },
    { label: phrase('fixing.head-room'), text: phrase('fixing.fit-room', { room }) },
  ];
}
