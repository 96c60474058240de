/** What must be true of a connection, each in full for the sheet and in brief for the card. */

import { type Fill, phrase } from '../../../core/index.js';
import { kMod, nailedPlate, onPurlin, pairOn, type Rated, sidesOf, type TimberRequest } from '../design/index.js';

export interface Caution {
  full: string;
  /** Absent where the reply's other lines say it. */
  brief?: string;
}

const caution = (full: string, brief: string | undefined, fill: Fill = {}): Caution => ({
  full: phrase(full, fill),
  brief: brief && phrase(brief, fill),
});

/** The fasteners' reach against the timber's thickness, and the plate against the face that it lies on. */
function section({ connector, reach, fasteners }: Rated, request: TimberRequest): Caution[] {
  const { width, height, member } = request;
  const [side, face] = sidesOf(request);
  const { leg } = connector.shape;
  const plate = nailedPlate(connector, request).width;
  const fill = { ...fasteners, reach, side, face, leg, plate, width, height };
  const found: Caution[] = [];
  if (face !== undefined && face !== side) found.push(caution('timber.wide-face', 'timber.if-wide-face', fill));
  else if (side && (face || onPurlin(request))) found.push(caution('timber.reach', undefined, fill));
  else found.push(caution('timber.thick', side ? 'timber.if-sides' : 'timber.if-thick', fill));
  if (onPurlin(request) && !height) found.push(caution('timber.high', 'timber.if-high', fill));
  if (member === 'purlin' && !onPurlin(request) && height) found.push(caution('timber.short', 'timber.if-short', fill));
  else if (face && face < plate) found.push(caution('timber.narrow', 'timber.if-narrow', fill));
  return found;
}

/** What the spacing of a pair's bolts takes for granted of the timber between them. */
function between(rated: Rated, request: TimberRequest): Caution[] {
  if (request.count !== 2 || request.support !== 'concrete' || !rated.footing?.tension) return [];
  const { fits, side, widths: [least, most] = [] } = pairOn(rated, request);
  const [thinnest] = sidesOf(request);
  if (!fits || (side && side === thinnest)) return [];
  const fill = { spacing: request.spacing, side, least, most, plate: rated.connector.shape.width, thinnest };
  return [side ? caution('timber.turned', 'timber.if-turned', fill) : caution('timber.wide', 'timber.if-wide', fill)];
}

/** A pair's fasteners come from both sides, and in thin timber they pass each other. */
function overlap(rated: Rated, request: TimberRequest): Caution[] {
  const side = request.count === 2 ? pairOn(rated, request).side : undefined;
  if (!side || 2 * rated.reach <= side) return [];
  return [caution('timber.overlap', 'timber.if-overlap', { ...rated.fasteners, side, by: 2 * rated.reach - side })];
}

function pattern({ fasteners: { count }, flange }: Rated, { type, member }: TimberRequest): Caution {
  if (type === 'bracket') return caution('timber.pattern', 'timber.if-pattern', { member });
  return caution('timber.holes', flange && 'timber.if-holes', { count });
}

/** `rated` is the connector that may be used. */
export function cautions(request: TimberRequest, rated: Rated | undefined): Caution[] {
  const { type, count, serviceClass, castIn, duration, kMod: stated } = request;
  const used = kMod(request);
  const pair = rated ? between(rated, request) : [];
  // A pair that stands across the greater side is not on the wide face.
  const turned = pair.length > 0 && sidesOf(request).length > 0;
  return [
    ...(stated && used < stated
      ? [caution('timber.lower-k-mod', 'timber.if-k-mod', { used, stated, duration, serviceClass })]
      : []),
    ...(rated && !turned ? section(rated, request) : []),
    ...pair,
    ...(rated ? overlap(rated, request) : []),
    caution('timber.every', rated?.fasteners.kind === 'screws' ? 'timber.if-sharp' : 'timber.if-ringed'),
    count === 1 ? caution('timber.single', 'timber.if-single') : caution('timber.pair', 'timber.if-pair'),
    ...(rated ? [pattern(rated, request)] : []),
    ...(type === 'flat anchor' ? [caution('timber.flat', 'timber.if-flat')] : []),
    ...(castIn ? [caution('timber.cast-hold', 'timber.if-cast')] : []),
    ...(serviceClass === 3 ? [caution('timber.coating', 'timber.if-coated')] : []),
  ];
}

export const briefly = (all: Caution[]): string[] => all.flatMap(({ brief }) => brief ?? []);
