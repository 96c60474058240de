/** Connectors that carry uplift alone, on as many fasteners as it takes: hold-downs, storey connectors and flat anchors. */

import { phrase, type Step, TOLERANCE } from '../../../core/index.js';
import { type FastenerRow, type FlatAnchor, fasteners, flanges, type HoldDown, zebraScrews } from '../catalog.js';
import { allowedFastener, type Footing, ktOf, type Limit, type Misfit, type Rating } from './rating.js';
import type { TimberRequest } from './request.js';
import { type Capacity, inSteel, inTimber } from './strength.js';

/** Eurocode 5 asks for at least two nails in a connection. */
const LEAST_FASTENERS = 2;
/** For the hold-downs whose washer the tables don't name: as thick as the others' are. */
const USUAL_WASHER = 3;

/** A longer fastener than those tabulated is rated as the next shorter. */
function fastenerRow({ fasteners: { kind = 'nails', size } }: TimberRequest): FastenerRow | Misfit {
  const own = fasteners().filter((row) => row.kind === kind);
  const row = size ? own.findLast(({ diameter, length }) => diameter === size[0] && length <= size[1]) : own[0];
  return row ?? { misfit: 'fastener', needs: phrase('timber.nails-or-screws', { nails: '4x40', screws: '5x35' }) };
}

const described = (row: FastenerRow, count: number, { fasteners: { size } }: TimberRequest): Rating['fasteners'] => ({
  count,
  kind: row.kind,
  size: (size ?? [row.diameter, row.length]).join('x'),
});

function times({ count }: TimberRequest, capacity: Capacity): Capacity {
  return count === 1
    ? capacity
    : { ...capacity, formula: `2 × ${capacity.formula}`, figures: [2, ...capacity.figures] };
}

function nailed(
  request: TimberRequest,
  kind: string,
  effective: number,
  shear: number,
  table: string,
  steps?: Step[],
): Limit {
  const name = phrase(kind === 'nails' ? 'timber.nailed' : 'timber.screwed');
  const rated = times(request, { name, formula: 'n_ef × F_v,Rk', figures: [effective, shear], table });
  return { name, link: 'fasteners', demand: request.f1, capacity: inTimber(rated, request, steps) };
}

function steel(request: TimberRequest, figures: Capacity, factor: 'm0' | 'm2', steps?: Step[]): Limit {
  const capacity = inSteel(times(request, figures), factor, request, steps);
  return { name: figures.name, link: 'steel', demand: request.f1, capacity };
}

const needed = (request: TimberRequest, shear: number): number =>
  request.f1 / nailed(request, '', 1, shear, '').capacity - TOLERANCE;

function counted(request: TimberRequest, shear: number, least: number): number | Misfit {
  const count = request.fasteners.count ?? Math.max(least, Math.ceil(needed(request, shear)));
  return count < least ? { misfit: 'too-few', needs: phrase('timber.at-least', { least }) } : count;
}

function seated(
  { row }: HoldDown,
  request: TimberRequest,
  steps?: Step[],
): { limit: Limit; footing: Footing } | Misfit {
  const { plate_tension, plate_kt_concrete: kt_concrete, plate_kt_timber: kt_timber } = row;
  const plate =
    plate_tension && kt_concrete && kt_timber ? { tension: plate_tension, kt_concrete, kt_timber } : undefined;
  const seat = request.basePlate ? plate : row;
  if (!seat) return { misfit: 'base-plate' };
  const size = request.basePlate ? row.plate : row.washer;
  const [kt, share] = [ktOf(request, seat), request.f1 / request.count];
  const capacity = { name: phrase('timber.own-steel'), formula: 'F_t,Rk', figures: [seat.tension] };
  return {
    limit: steel(request, { ...capacity, table: `table B.${row.pieces}` }, 'm2', steps),
    footing: {
      tension: { kN: kt * share, formula: request.count === 1 ? 'k_t × F1' : 'k_t × F1/2', figures: [kt, share] },
      holes: row.holes,
      fixture: row.thickness + (size ? Number(size.split('x').at(-1)) : USUAL_WASHER),
      seat: size
        ? phrase(request.basePlate ? 'timber.base-plate' : 'timber.washer', { size })
        : phrase('timber.usual-washer', { thickness: USUAL_WASHER }),
    },
  };
}

/** Equation B.1.2, without the hold-down's own steel. Between rows it takes the lower count and the higher offset. */
export function rateFlange(name: string, series: string, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const fastener = fastenerRow(request);
  if ('misfit' in fastener) return fastener;
  const rows = flanges().filter(({ flange, only }) => flange === name && (!only || only === series));
  const row = rows.find(({ e }) => e >= (request.eccentricity ?? 0));
  if (!row) return { misfit: 'offset', needs: `${rows.at(-1)?.e} mm` };
  const narrow = name === '40 mm' || name === 'storey';
  const zebra = zebraScrews().find((each) => (each.narrow || !narrow) && each.holes === (request.zebra ?? each.holes));
  if (!zebra) return { misfit: 'zebra' };

  const least = needed(request, fastener.shear);
  const enough = row.counts.find((_, i) => (row.effective[i] ?? 0) >= least);
  const count = request.fasteners.count ?? enough ?? Math.max(...row.counts);
  const effective = row.effective[row.counts.findLastIndex((each) => each <= count)];
  if (!effective) return { misfit: 'too-few', needs: phrase('timber.at-least', { least: row.counts[0] }) };
  const steelParts = [
    { name: phrase('timber.flange-steel'), formula: 'N_t,Rk', figures: [row.tension], table: 'equation B.1.2' },
    { name: 'ZEBRA screws', formula: 'n_ef,s × F_s', figures: [zebra.effective, zebra.shear], table: 'table B.6' },
  ];
  return {
    limits: [
      nailed(request, fastener.kind, effective, fastener.shear, 'tables B.2 to B.5', steps),
      ...steelParts.map((part) => steel(request, part, 'm2', steps)),
    ],
    fasteners: described(fastener, count, request),
    flange: { name, e: row.e, zebra: zebra.holes },
  };
}

function rateOnePiece(request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const fastener = fastenerRow(request);
  if ('misfit' in fastener) return fastener;
  const count = counted(request, fastener.shear, LEAST_FASTENERS);
  if (typeof count !== 'number') return count;
  return {
    limits: [nailed(request, fastener.kind, count, fastener.shear, 'table B.1', steps)],
    fasteners: described(fastener, count, request),
  };
}

export function rateHoldDown(holdDown: HoldDown, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const [series = ''] = holdDown.designation.split(' ');
  const upper =
    holdDown.row.pieces === 1 ? rateOnePiece(request, steps) : rateFlange(request.flange, series, request, steps);
  if ('misfit' in upper) return upper;
  const lower = seated(holdDown, request, steps);
  return 'misfit' in lower ? lower : { ...upper, limits: [...upper.limits, lower.limit], footing: lower.footing };
}

export function rateFlatAnchor({ row }: FlatAnchor, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const fastener = allowedFastener(row, request);
  if ('misfit' in fastener) return fastener;
  const count = counted(request, row.nail, row.least_count);
  if (typeof count !== 'number') return count;
  const table = 'table B.22';
  return {
    limits: [
      nailed(request, fastener.kind, count, row.nail, table, steps),
      request.castIn
        ? steel(request, { name: 'Steel in tension', formula: 'F_Rk,t', figures: [row.tension], table }, 'm2', steps)
        : steel(request, { name: 'Steel in bending', formula: 'F_Rk,m', figures: [row.bending], table }, 'm0', steps),
    ],
    fasteners: { count, ...fastener },
    footing: request.castIn ? undefined : { holes: [], fixture: row.thickness + 4, seat: phrase('timber.flat-washer') },
  };
}
