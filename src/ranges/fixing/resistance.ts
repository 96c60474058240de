/** The design resistance of a fixing in each way that it can fail, by ETAG 001 Annex C. */

import { num, phrase, productText, type Step, stepsIn } from '../../core/index.js';
import type { BoltSize } from './catalog.js';
import type { Fixing } from './request.js';

export interface Mode {
  name: string;
  /** Of the whole fixing. */
  kN: number;
}

export const SHEET = 'Mungo m2 data sheet';
const ANNEX_C = 'ETAG 001 Annex C';
const EDGE_SOURCE = phrase('fixing.edge-source', { method: ANNEX_C });
const NON_CRACKED = 2.4;
const GAMMA_C = 1.5;
/** The sheet does not say that the steel is ductile, so a group cannot count on sharing shear evenly. */
const GROUP_SHEAR = 0.8;

export const factor = stepsIn('', ANNEX_C);
const force = stepsIn('kN', ANNEX_C);
const edgeFactor = stepsIn('', EDGE_SOURCE);
const edgeForce = stepsIn('kN', EDGE_SOURCE);

/** A_c,N / A⁰_c,N × ψ_s: how many undisturbed cones the fixing is worth, when a cone reaches `reach` from its bolt. */
export function coneFactor({ count, spacing, edges }: Fixing, reach: number, steps?: Step[]): number {
  const [c1, c2] = [Math.min(edges[0] ?? reach, reach), Math.min(edges[1] ?? reach, reach)];
  const s = Math.min(spacing, 2 * reach);
  const [across, along] = [c1 + (count === 4 ? s : 0) + reach, c2 + (count > 1 ? s : 0) + reach];
  const area = (across * along) / (2 * reach) ** 2;
  const edge = 0.7 + (0.3 * c1) / reach;
  const name = phrase('fixing.area', { reach: num(reach) });
  steps?.push(factor(name, 'A/A⁰ = A_c,N / (2 c_cr)²', `${productText(across, along)} / ${num(2 * reach)}²`, area));
  if (edges.length)
    steps?.push(factor('Edge', 'ψ_s = 0.7 + 0.3 c/c_cr ≤ 1', `0.7 + 0.3 × ${num(c1)}/${num(reach)}`, edge));
  return area * edge;
}

function cones(size: BoltSize, fixing: Fixing, steps?: Step[]): { cone: number; splitting: number } {
  const { cube } = fixing.concrete;
  const spalling = fixing.closeBars ? Math.min(1, 0.5 + size.h_ef / 200) : 1;
  const single = size.cone * Math.sqrt(cube / 25) * spalling;
  if (fixing.closeBars)
    steps?.push(factor('Close bars', 'ψ_re = 0.5 + h_ef/200 ≤ 1', `0.5 + ${size.h_ef}/200`, spalling));
  const numbers = `${size.cone} × √(${cube}/25) × ${num(spalling)}`;
  steps?.push(force('One full cone', 'N⁰ = N⁰_Rd,c × √(f_ck,cube/25) × ψ_re', numbers, single, `${SHEET}, 5.3`));

  const forCone = coneFactor(fixing, 1.5 * size.h_ef, steps);
  const cone = single * forCone;
  steps?.push(force('Concrete cone', 'N_Rd,c = N⁰ × (A/A⁰ × ψ_s)', productText(single, forCone), cone));

  const forSplitting = coneFactor(fixing, 2.5 * size.h_ef, steps);
  const h = fixing.thickness ?? size.h_min;
  const depth = Math.min(1.5, (h / size.h_min) ** (2 / 3));
  const splitting = single * forSplitting * depth;
  steps?.push(
    factor('Thickness', 'ψ_h,sp = (h/h_min)^(2/3) ≤ 1.5', `(${num(h)}/${size.h_min})^(2/3)`, depth, `${SHEET}, 5.3`),
    force('Splitting', 'N_Rd,sp = N⁰ × (A/A⁰ × ψ_s) × ψ_h,sp', productText(single, forSplitting, depth), splitting),
  );
  return { cone, splitting };
}

export function tensionModes(size: BoltSize, fixing: Fixing, steps?: Step[]): Mode[] {
  const { count, concrete } = fixing;
  const each = size.pullOut[concrete.cube];
  const [steel, pullOut] = [count * size.steel_tension, count * each];
  steps?.push(
    force('Steel', 'N_Rd,s = n × N⁰_Rd,s', productText(count, size.steel_tension), steel, `${SHEET}, 5.1`),
    force(`Pull-out in ${concrete.name}`, 'N_Rd,p = n × N_Rd', productText(count, each), pullOut, `${SHEET}, 4`),
  );
  const { cone, splitting } = cones(size, fixing, steps);
  return [
    { name: 'steel in tension', kN: steel },
    { name: 'pull-out', kN: pullOut },
    { name: 'concrete cone', kN: cone },
    { name: 'splitting', kN: splitting },
  ];
}

/** V⁰_Rk,c in kN. `k` is 2.4 in non-cracked concrete and 1.7 in cracked. */
export function basicEdgeShear(
  k: number,
  d: number,
  hEf: number,
  c1: number,
  strength: number,
  steps?: Step[],
): number {
  const [alpha, beta] = [0.1 * Math.sqrt(hEf / c1), 0.1 * (d / c1) ** 0.2];
  const value = (k * d ** alpha * hEf ** beta * Math.sqrt(strength) * c1 ** 1.5) / 1000;
  if (!steps) return value;
  const [c, name] = [num(c1), phrase('fixing.exponent', { edge: num(c1) })];
  const numbers = `${k} × ${d}^${num(alpha, 4)} × ${hEf}^${num(beta, 4)} × √${strength} × ${c}^1.5 / 1000`;
  steps.push(
    edgeFactor(name, 'α = 0.1 √(h_ef/c₁)', `0.1 √(${hEf}/${c})`, alpha),
    edgeFactor('Exponent', 'β = 0.1 (d/c₁)^0.2', `0.1 (${d}/${c})^0.2`, beta),
    edgeForce(phrase('fixing.one-bolt'), `V⁰ = ${k} d^α h_ef^β √f_ck,cube c₁^1.5`, numbers, value),
  );
  return value;
}

/** The whole shear points at the edge, and the nearest row carries it alone. */
function edgeShear(size: BoltSize, fixing: Fixing, which: number, c1: number, steps?: Step[]): number {
  const reach = 1.5 * c1;
  const h = Math.min(fixing.thickness ?? size.h_min, reach);
  const c2 = Math.min(fixing.edges[1 - which] ?? reach, reach);
  const s = fixing.count === 4 || which === 0 ? Math.min(fixing.spacing, 3 * c1) : 0;
  const basic = basicEdgeShear(NON_CRACKED, size.diameter, size.h_ef, c1, fixing.concrete.cube, steps);
  const area = ((reach + s + c2) * h) / (4.5 * c1 ** 2);
  const [side, depth] = [0.7 + (0.3 * c2) / reach, Math.sqrt(reach / h)];
  const value = (basic * area * side * depth) / GAMMA_C;
  if (!steps) return value;
  const face = `(${num(reach)} + ${num(s)} + ${num(c2)}) × ${num(h)} / (4.5 × ${num(c1)}²)`;
  const numbers = `${productText(basic, area, side, depth)} / 1.5`;
  steps.push(
    edgeFactor('Area', 'A/A⁰ = A_c,V / (4.5 c₁²)', face, area),
    edgeFactor('Side edge', 'ψ_s,V = 0.7 + 0.3 c₂/(1.5 c₁) ≤ 1', `0.7 + 0.3 × ${num(c2)}/${num(reach)}`, side),
    edgeFactor('Thickness', 'ψ_h,V = √(1.5 c₁/h) ≥ 1', `√(${num(reach)}/${num(h)})`, depth),
    edgeForce('Concrete edge', 'V_Rd,c = V⁰ × A/A⁰ × ψ_s,V × ψ_h,V / 1.5', numbers, value),
  );
  return value;
}

function leverArm(size: BoltSize, fixing: Fixing, tension: number, steps?: Step[]): Mode[] {
  const { count, fixture, standOff, packing } = fixing;
  if (!standOff && packing <= size.diameter / 2 && !fixing.timberFixture) return [];
  const arm = standOff + packing + fixture / 2 + size.diameter / 2;
  const steel = count * size.steel_tension;
  const kN = (count * size.bending * Math.max(0, 1 - tension / steel)) / arm;
  if (steps) {
    const lengths = `${num(standOff + packing)} + ${num(fixture)}/2 + ${size.diameter}/2`;
    const numbers = `${productText(count, size.bending)} × (1 − ${num(tension)}/${num(steel)}) / ${num(arm)}`;
    steps.push(
      stepsIn('mm', ANNEX_C)('Lever', 'l = gap + t_fix/2 + d/2', lengths, arm),
      force('Lever arm', 'V_Rd,M = n × M⁰_Rd,s (1 − N_Ed/N_Rd,s) / l', numbers, kN),
    );
  }
  return [{ name: 'lever arm', kN }];
}

/** `tension` acts at the same time and leaves less of the steel for bending. */
export function shearModes(size: BoltSize, fixing: Fixing, tension: number, steps?: Step[]): Mode[] {
  const { count, edges } = fixing;
  const share = count > 1 ? GROUP_SHEAR : 1;
  const steel = count * size.steel_shear * share;
  const k = size.h_ef < 60 ? 1 : 2;
  const { cone } = cones(size, fixing);
  const pryOut = (k * cone * size.gamma_c) / GAMMA_C;
  steps?.push(
    force('Steel', 'V_Rd,s = n × V_Rd × k_group', productText(count, size.steel_shear, share), steel, `${SHEET}, 3.1`),
    force('Pry-out', 'V_Rd,cp = k × N_Rd,c × γ_Mc / 1.5', `${productText(k, cone, size.gamma_c)} / 1.5`, pryOut),
  );
  return [
    { name: 'steel in shear', kN: steel },
    { name: 'pry-out', kN: pryOut },
    ...edges.map((c1, i) => ({
      name: i ? 'second concrete edge' : 'concrete edge',
      kN: edgeShear(size, fixing, i, c1, steps),
    })),
    ...leverArm(size, fixing, tension, steps),
  ];
}
