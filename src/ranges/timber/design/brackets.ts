/** KR angle brackets, singly or in pairs, under F1 to F5. */

import { num, phrase, type Step, stepsIn } from '../../../core/index.js';
import type { Bracket } from '../catalog.js';
import { allowedFastener, ktOf, type Limit, type Misfit, type Rating, used } from './rating.js';
import type { TimberRequest } from './request.js';
import { type Capacity, ETA, inSteel, inTimber } from './strength.js';

/** A capacity that is not marked as steel's or timber's gets the worse of both treatments. */
function unmarked(
  name: string,
  demand: number,
  figure: number,
  table: string,
  request: TimberRequest,
  steps?: Step[],
): Limit {
  const capacity = { formula: 'F_Rk', figures: [figure], table };
  const asTimber = inTimber({ ...capacity, name: phrase('timber.as-timber', { name }) }, request, steps);
  const asSteel = inSteel({ ...capacity, name: phrase('timber.as-steel', { name }) }, 'm2', request, steps);
  return { name, link: 'bracket', demand, capacity: Math.min(asTimber, asSteel) };
}

/** The rows at the tabulated sizes on either side of a size. None when it is outside them. */
function neighbours<Row>(rows: Row[], sizeOf: (row: Row) => number, size = 0): Row[] {
  const sizes = rows.map(sizeOf);
  const below = Math.max(...sizes.filter((each) => each <= size));
  const above = Math.min(...sizes.filter((each) => each >= size));
  return Number.isFinite(below + above) ? rows.filter((row) => sizeOf(row) === below || sizeOf(row) === above) : [];
}

const span = (sizes: number[]): string => phrase('timber.span', { from: Math.min(...sizes), to: Math.max(...sizes) });

/** F4 and F5 on one bracket, with the k_t of F5. */
function across(bracket: Bracket, request: TimberRequest, steps?: Step[]): { limits: Limit[]; kt: number } | Misfit {
  const { f4, f5, width, height } = request;
  const limits: Limit[] = [];
  const heights = span(bracket.f4.map((row) => row.height));
  if (f4) {
    const rows = neighbours(bracket.f4, (row) => row.height, height);
    if (!rows.length) return { misfit: 'outside', needs: `H ${heights}` };
    const lowest = (name: string, figures: (number | undefined)[]): Capacity => ({
      name,
      formula: 'F_4,Rk',
      figures: [Math.min(...figures.filter((figure) => figure !== undefined))],
      table: 'tables B.13 and B.14',
    });
    const [ofSteel, ofTimber] = [rows.map((row) => row.steel), rows.map((row) => row.timber)];
    const [steel, timber] = [lowest(phrase('timber.f4-steel'), ofSteel), lowest(phrase('timber.f4-timber'), ofTimber)];
    limits.push({ name: steel.name, link: 'steel', demand: f4, capacity: inSteel(steel, 'm0', request, steps) });
    if (rows.some((row) => row.timber))
      limits.push({ name: timber.name, link: 'fasteners', demand: f4, capacity: inTimber(timber, request, steps) });
  }
  if (!f5) return { limits, kt: 0 };
  const rows = neighbours(
    neighbours(bracket.f5, (row) => row.height, height),
    (row) => row.width,
    width,
  );
  if (!rows.length)
    return {
      misfit: 'outside',
      needs: phrase('timber.sections', { widths: span(bracket.f5.map((row) => row.width)), heights }),
    };
  limits.push(unmarked('F5', f5, Math.min(...rows.map((row) => row.capacity)), 'tables B.16 and B.17', request, steps));
  return { limits, kt: Math.max(...rows.map((row) => row.kt)) };
}

/** ΔF1: the uplift that F4/5 adds by tipping a purlin between two brackets. */
function tipping(
  force: number,
  { width = 0, height = 0, eccentricity = height }: TimberRequest,
  steps?: Step[],
): number {
  const value = (force * eccentricity) / width;
  const numbers = `${num(force)} × ${eccentricity}/${width}`;
  steps?.push(stepsIn('kN', `${ETA}, equation B.2.3`)('Uplift from F4/5', 'ΔF_1 = F4/5 × e/B', numbers, value));
  return value;
}

export function rateBracket(bracket: Bracket, request: TimberRequest, steps?: Step[]): Rating | Misfit {
  const row = bracket.rows.find(({ member }) => member === request.member);
  if (!row) return { misfit: 'member' };
  const fastener = allowedFastener(row, request);
  if ('misfit' in fastener) return fastener;
  const count = request.fasteners.count ?? row.count;
  if (count < row.count) return { misfit: 'too-few', needs: phrase('timber.full-pattern', { count: row.count }) };
  const { f1, f23, f5 } = request;
  const f45 = Math.max(request.f4, f5);
  const holes = request.slotted ? [] : row.holes;
  if (f45 && !holes.length) return { misfit: 'slotted' };

  const pair = request.count === 2;
  const [alongRk, acrossRk] = pair ? [row.f23_pair, row.f45_pair] : [row.f23];
  if ((f23 || f45) && !alongRk) return { misfit: 'member' };
  const extra = pair && f45 ? tipping(f45, request, steps) : 0;
  const table = `table B.${7 + (pair ? 2 : 0) + (row.member === 'column' ? 1 : 0)}`;
  const limits: Limit[] = [];
  if (f1 + extra)
    limits.push(unmarked(extra ? 'F1 + ΔF1' : 'F1', f1 + extra, pair ? row.f1_pair : row.f1, table, request, steps));
  if (f23 && alongRk) limits.push(unmarked('F2/3', f23, alongRk, pair ? 'table B.12' : 'table B.11', request, steps));
  const sideways =
    acrossRk && f45
      ? { limits: [unmarked('F4/5', f45, acrossRk, 'table B.19', request, steps)], kt: 0 }
      : across(bracket, request, steps);
  if ('misfit' in sideways) return sideways;

  // F4 and F5 are opposites, so only the worse of them joins the sum.
  const terms = [...limits.map(used), ...(f45 ? [Math.max(...sideways.limits.map(used))] : [])];
  const interaction = terms.length > 1 ? terms.reduce((sum, term) => sum + term ** 2, 0) : undefined;
  if (steps && interaction) {
    const numbers = terms.map((term) => `${num(term)}²`).join(' + ');
    steps.push(stepsIn('', `${ETA}, equation B.2.2`)('Interaction', 'Σ = Σ (F_Ed/F_Rd)²', numbers, interaction));
  }

  const [kt, share] = [ktOf(request, row), f1 / request.count + extra];
  const alone = sideways.kt ? 'k_t × F1 + k_t,5 × F5' : 'k_t × F1';
  const formula = !pair ? alone : extra ? 'k_t × (F1/2 + ΔF1)' : 'k_t × F1/2';
  const figures = [kt, share, ...(sideways.kt ? [sideways.kt, f5] : [])];
  return {
    limits: [...limits, ...sideways.limits],
    interaction,
    fasteners: { count, ...fastener },
    footing: {
      tension: { kN: kt * share + sideways.kt * f5, formula, figures },
      holes,
      fixture: row.thickness + row.washer,
      seat: phrase('timber.thick-washer', { washer: row.washer }),
    },
  };
}
