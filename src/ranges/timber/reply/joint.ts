/** A rated connection as the data of its sketch. */

import { kN, phrase } from '../../../core/index.js';
import { m2 } from '../../fixing/index.js';
import type { TimberRequest } from '../design/index.js';
import { boltShear, nailedPlate, onPurlin, type Passing, pairOn, type Rated, sidesOf } from '../design/index.js';
import type { Joint } from '../figure.js';
import { boltOf } from './path.js';

function boltIn(best: Passing | undefined): Joint['bolt'] {
  const bolt = boltOf(best);
  if (!bolt?.passes) return undefined;
  const { designation, size } = bolt.verdict.bolt;
  const { thickness, edges, clear } = m2.roomFor(size, bolt.request);
  const concrete = bolt.request.concrete.name;
  return {
    designation,
    diameter: size.diameter,
    holeDepth: size.hole_depth,
    torque: size.torque,
    concrete,
    thickness,
    edges,
    clear,
  };
}

function formOf({ type, twoPiece }: TimberRequest): Joint['form'] {
  if (type === 'storey connector') return 'storey';
  return type === 'flat anchor' ? 'flat' : type === 'bracket' ? type : twoPiece ? 'two-piece' : 'one-piece';
}

export function jointOf(rated: Rated, best: Passing | undefined, request: TimberRequest): Joint {
  const { connector, fasteners, reach, flange, footing } = rated;
  const { count, member, support, height, f1, f23, f4, f5 } = request;
  const pair = count === 2 ? pairOn(rated, request) : undefined;
  const sides = sidesOf(request);
  const side = pair?.side ?? sides[0];
  const shear = boltShear(request);
  const tension = footing?.tension && phrase('timber.draw-tension', { tension: kN(footing.tension.kN) });
  return {
    form: formOf(request),
    designation: connector.designation,
    passes: best !== undefined,
    count,
    shape: connector.shape,
    fasteners: { ...fasteners, reach },
    flange: flange && { ...flange, width: nailedPlate(connector, request).width },
    seat: footing?.seat,
    basePlate: request.basePlate,
    timber: {
      member,
      side,
      face:
        member === 'purlin'
          ? height === side && !onPurlin(request)
            ? undefined
            : height
          : sides.toSpliced(sides.indexOf(side ?? 0), 1)[0],
    },
    support,
    loads: { f1, f23, f4, f5 },
    spacing: pair?.fits ? request.spacing : undefined,
    boltLoad: tension && [tension, ...(shear ? [phrase('timber.and-shear', { shear: kN(shear) })] : [])].join(', '),
    bolt: boltIn(best),
  };
}
