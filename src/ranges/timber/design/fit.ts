/** Whether a connector, its fasteners and its bolts fit the timber's stated section. */

import { type Connector, flangeShape, type Shape } from '../catalog.js';
import type { Misfit, Rating } from './rating.js';
import type { TimberRequest } from './request.js';

const SHORTEST_NAIL = 40;

export const onPurlin = ({ type, member }: TimberRequest): boolean => type === 'bracket' && member === 'purlin';

/** The stated sides that the fasteners may run along, thinnest first. Only a purlin's bracket leaves no choice. */
export function sidesOf(request: TimberRequest): number[] {
  const { width, height } = request;
  return (onPurlin(request) ? [width] : [width, height]).filter((side) => side !== undefined).sort((a, b) => a - b);
}

/** The steel that the fasteners pass through. */
export function nailedPlate(connector: Connector, { flange }: TimberRequest): Shape {
  return connector.type === 'hold-down' && connector.row.pieces === 2 ? flangeShape(flange) : connector.shape;
}

/** How far the fasteners go into the timber. */
export function reachOf(connector: Connector, { fasteners }: Rating, request: TimberRequest): number {
  return Number(fasteners.size.split('x')[1]) - nailedPlate(connector, request).thickness;
}

/** Where nobody chose the fasteners and every nail would come through, screws are shorter. */
export function withFittingFasteners(connector: Connector, request: TimberRequest): TimberRequest {
  const [thickness = Infinity] = sidesOf(request);
  if (request.fasteners.kind || thickness > SHORTEST_NAIL - nailedPlate(connector, request).thickness) return request;
  return { ...request, fasteners: { ...request.fasteners, kind: 'screws' } };
}

export function tooSmall(connector: Connector, rating: Rating, request: TimberRequest): Misfit | undefined {
  const { leg } = connector.shape;
  if (onPurlin(request) && (request.height ?? leg) < leg) return { misfit: 'low', needs: `${leg}` };
  const [thickness = Infinity] = sidesOf(request);
  const reach = reachOf(connector, rating, request);
  const { kind, size } = rating.fasteners;
  return thickness > reach ? undefined : { misfit: 'thin', needs: `${reach}`, fastener: `${size} ${kind}` };
}

export type BoltWidths = Record<'diameter' | 'spanner', number>;
export type Interval = [least: number, most: number];

/** How a pair's bolts stand to the timber between them. */
export interface Straddle {
  fits: boolean;
  /** The stated side between the two connectors. */
  side?: number;
  /** The spacings that this side allows. */
  spacings?: Interval;
  /** With no side stated, the widths that the spacing allows. */
  widths?: Interval;
}

/** Each bolt's nut must clear its connector's leg, and its shank lie within the foot. */
export function straddle(
  { foot, thickness }: Shape,
  bolt: BoltWidths,
  reach: number,
  request: TimberRequest,
): Straddle {
  const { spacing } = request;
  const [near, far] = [2 * thickness + bolt.spanner, 2 * foot - bolt.diameter];
  const ways = sidesOf(request).map((side): Straddle => {
    const fits = spacing !== undefined && spacing >= side + near && spacing <= side + far;
    return { fits, side, spacings: [side + near, side + far] };
  });
  const way = ways.find(({ fits }) => fits) ?? ways[0];
  if (way || spacing === undefined) return way ?? { fits: false };
  const widths: Interval = [Math.max(reach + 1, spacing - far), spacing - near];
  return { fits: widths[0] <= widths[1], widths };
}
