import { describe, expect, it } from 'vitest';
import { calculate, plainPlacing, stresses } from './second-calculator.js';

const grid = (lines, rows) => lines.flatMap((x) => rows.map((y) => ({ x, y })));
const everyStage = (beta, strength = 15) => {
  const values = { beta, strength, dynamic: 1.3 };
  return { demould: values, transport: values, site: values };
};
const make = (shape, [length, breadth, depth], adhesion, beta, positions, more = {}) => ({
  shape,
  length,
  breadth,
  depth,
  openings: [],
  adhesion,
  anchors: positions.length,
  sharing: positions.length > 2,
  spreader: false,
  ...everyStage(beta),
  positions,
  ...more,
});
const stress = (lift, stage, way) =>
  Math.max(...stresses(lift).flatMap((s) => (s.stage === stage && s.way === way ? [s.stressMPa] : [])));
const loads = (lift) => calculate(lift).stages.map((s) => [s.stage, Number(s.loadKN.toFixed(2))]);

const slab = make('slab', [5000, 2000, 200], 2, 15, grid([1035, 3965], [1000]));
const oiled = { ...slab, adhesion: 1, ...everyStage(30) };
const long = (lines) => make('slab', [8000, 2400, 200], 3, 30, grid(lines, [495, 1905]));
const evenly = long([1000, 3000, 5000, 7000]);
const bunched = long([1656, 3219, 4781, 6344]);
const wide = make('slab', [4000, 3000, 200], 3, 30, grid([665, 2000, 3335], [620, 2380]));
const wall = make('wall', [6000, 2000, 180], 1, 30, grid([1242, 4758], [2000]), { raising: 'anchors' });
const tall = make('wall', [3000, 5000, 160], 1, 30, grid([375, 1125, 1875, 2625], [5000]), { raising: 'anchors' });

describe('the second calculator, on known values', () => {
  it.each([
    ['a slab off varnished timber', slab, 'demould', '0.635'],
    ['that slab off oiled steel', oiled, 'transport', '0.665'],
    ['a long slab on even lines', evenly, 'demould', '0.60'],
    ['a long slab on bunched lines', bunched, 'demould', '2.47'],
    ['a wide slab on six', wide, 'demould', '0.338'],
    ['a wall tilted on two', wall, 'tilt', '0.84'],
    ['a tall wall tilted on four', tall, 'tilt', '3.81'],
  ])('bends %s', (_name, lift, stage, printed) => {
    const { bending } = calculate(lift);
    expect([bending.stage, bending.stressMPa.toFixed(printed.length - 2)]).toEqual([stage, printed]);
  });

  it('gives the stresses in the other direction', () => {
    expect(stress(slab, 'demould', 'crosswise')).toBeCloseTo(0.525, 3);
    expect(stress(wall, 'tilt', 'up the wall')).toBeCloseTo(0.54, 2);
  });

  it('finds the wide slab worst crosswise only when the slings push', () => {
    expect(stress(wide, 'demould', 'crosswise')).toBeCloseTo(0.338, 3);
    const plumb = { ...wide, ...everyStage(0) };
    expect(calculate(plumb).bending.stressMPa).toBeCloseTo(0.265, 3);
    expect(stress(plumb, 'demould', 'crosswise')).toBeCloseTo(0.234, 3);
  });

  it('sets the limit by the cube strength, up to 60 MPa', () => {
    const limit = (strength) => calculate({ ...slab, ...everyStage(15, strength) }).bending.limitMPa;
    expect(limit(15)).toBeCloseTo(1.1, 2);
    expect(limit(25)).toBeCloseTo(1.55, 2);
    expect(limit(80)).toBe(limit(60));
  });

  it('rigs the slab', () => {
    const { weightKN, rigging } = calculate(slab);
    expect(weightKN).toBeCloseTo(50, 6);
    expect(rigging.hookLoadT).toBeCloseTo(7.14, 2);
    expect(rigging.legLoadT).toBeCloseTo(3.71, 2);
    expect(Math.ceil(rigging.slingLengthMM)).toBe(5661);
    expect(rigging.chainMM).toBe(13);
  });

  it("gives the anchor loads of the maker's slab", () => {
    expect(loads({ ...slab, site: oiled.site })).toEqual([
      ['demould', 36.4],
      ['transport', 33.8],
      ['site', 37.7],
    ]);
  });
});

describe('the second calculator, against sums by hand', () => {
  it('hangs a wall by the lintel over its door', () => {
    const openings = [{ x: 2500, y: 0, width: 1000, height: 2000 }];
    const lift = make('wall', [6000, 2500, 200], 1, 30, grid([1000, 5000], [2500]), { raising: 'table', openings });
    // 78 kN in all: half is 37.5 kN of pier 1.75 m from the middle and 1.5 kN of lintel 0.25 m from it.
    const moment = 39 * 2 - 37.5 * 1.75 - 1.5 * 0.25 + 39 * Math.tan(Math.PI / 6) * 0.25;
    expect(stress(lift, 'demould', 'lengthwise')).toBeCloseTo((moment * 1e6) / ((200 * 500 ** 2) / 6), 4);
  });

  it('leaves the middle one of five unhooked', () => {
    const four = make('slab', [5000, 2000, 200], 2, 30, grid([1035, 3965], [415, 1585]));
    const five = { ...four, anchors: 5, positions: [...four.positions, { x: 2500, y: 1000 }] };
    expect(calculate(five)).toEqual(calculate(four));
  });

  it('gives no sling length under a spreader or with plumb legs', () => {
    for (const lift of [
      { ...slab, spreader: true },
      { ...slab, ...everyStage(0) },
    ]) {
      expect(calculate(lift).rigging).toMatchObject({ slingLengthMM: undefined, headroomMM: undefined });
    }
  });

  it('spaces lines plainly and keeps the rows', () => {
    expect(plainPlacing(bunched)).toEqual(evenly.positions);
  });
});
