import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boltSizes, bolts, CLASSES } from '../../../src/ranges/fixing/catalog.js';
import { designBolts, rate } from '../../../src/ranges/fixing/design.js';
import { basicEdgeShear, coneFactor } from '../../../src/ranges/fixing/resistance.js';
import { CONE_EDGE, CONE_SPACING, SIZES, SPLITTING_EDGE, SPLITTING_SPACING } from './factor-tables.js';

const ALONE = {
  count: 1,
  spacing: 0,
  edges: [],
  concrete: CLASSES[0],
  closeBars: false,
  fixture: 0,
  timberFixture: false,
  standOff: 0,
  packing: 0,
  tension: 0,
  shear: 0,
  bigWasher: false,
  outdoor: false,
};
const sizeOf = (name) => boltSizes().find(({ size }) => size === name);
const rated = (name, more = {}) => rate(sizeOf(name), { ...ALONE, ...more });
const mode = (rating, name) => [...rating.tensionModes, ...rating.shearModes].find((each) => each.name === name).kN;
const near = (actual, printed, by) => expect(Math.abs(actual - printed)).toBeLessThanOrEqual(by);

describe('the sheet, from the formulas', () => {
  test('has 51 articles, of which only M20x130 is not rated', () => {
    expect(new Set(bolts().map((bolt) => bolt.productNumber)).size).toBe(51);
    expect(
      bolts()
        .filter((bolt) => !bolt.size)
        .map((bolt) => bolt.designation),
    ).toEqual(['m2 M20x130']);
  });

  test.each([
    ['M6', 5, 3, 3.57, 2.14, 'pull-out', 'steel in shear'],
    ['M8', 8, 8.53, 5.71, 6.09, 'pull-out', 'steel in shear'],
    ['M10x60', 6.4, 6.38, 4.56, 4.56, 'concrete cone', 'pry-out'],
    ['M10', 10.67, 14.17, 7.62, 10.12, 'pull-out', 'steel in shear'],
    ['M12', 16, 19.2, 11.43, 13.71, 'pull-out', 'steel in shear'],
    ['M12-long', 13.33, 21.05, 9.52, 15.04, 'pull-out', 'steel in shear'],
    ['M16', 16.67, 22, 11.91, 15.71, 'pull-out', 'steel in shear'],
    ['M16-long', 16.67, 22, 11.91, 15.71, 'pull-out', 'steel in shear'],
    ['M20', 27.78, 34, 19.84, 24.29, 'pull-out', 'steel in shear'],
  ])('section 3.1, %s', (name, nRd, vRd, nRec, vRec, inTension, inShear) => {
    const { tension, shear } = rated(name);
    near(tension.kN, nRd, 0.021);
    near(shear.kN, vRd, 0.005);
    near(tension.kN / 1.4, nRec, 0.01);
    near(shear.kN / 1.4, vRec, 0.01);
    expect([tension.name, shear.name]).toEqual([inTension, inShear]);
  });

  const SECTION_4 = {
    M6: [5.0, 5.38, 5.85, 6.33, 6.6, 6.86, 7.1],
    M8: [8.0, 8.61, 9.36, 10.12, 10.56, 10.97, 11.36],
    M10x60: [6.4, 6.99, 7.76, 8.56, 9.03, 9.47, 9.89],
    M10: [10.67, 11.48, 12.48, 13.5, 14.08, 14.63, 15.15],
    M12: [16.0, 17.21, 18.72, 20.25, 21.12, 21.94, 22.72],
    'M12-long': [13.33, 14.34, 15.6, 16.87, 17.6, 18.28, 18.93],
    M16: [16.67, 17.93, 19.5, 21.1, 22.0, 22.86, 23.67],
    'M16-long': [16.67, 17.93, 19.5, 21.1, 22.0, 22.86, 23.67],
    M20: [27.78, 29.88, 32.5, 35.15, 36.67, 38.1, 39.45],
  };
  test.each(SIZES)('section 4, %s', (name) => {
    for (const [i, concrete] of CLASSES.entries()) {
      const { tension, shear } = rated(name, { concrete });
      near(tension.kN, SECTION_4[name][i], 0.021);
      near(shear.kN, name === 'M10x60' ? SECTION_4[name][i] : rated(name).shear.kN, 0.021);
    }
  });

  const cells = (table) =>
    table
      .trim()
      .split('\n')
      .flatMap((line) => {
        const [distance, ...factors] = line.trim().split(/ +/).map(Number);
        return factors.flatMap((factor, i) =>
          Number.isNaN(factor) ? [] : [{ distance, factor, size: sizeOf(SIZES[i]) }],
        );
      });
  const atEdge = (distance, reach) => coneFactor({ ...ALONE, edges: [distance] }, reach);
  const inPair = (spacing, reach) => coneFactor({ ...ALONE, count: 2, spacing }, reach) / 2;

  test.each([
    ['5.3.1', CONE_EDGE, atEdge, 1.5],
    ['5.3.2', SPLITTING_EDGE, atEdge, 2.5],
    ['5.4.1', CONE_SPACING, inPair, 1.5],
  ])('table %s', (_, table, formula, depths) => {
    expect(cells(table).length).toBeGreaterThan(80);
    for (const { distance, factor, size } of cells(table)) near(formula(distance, depths * size.h_ef), factor, 0.01);
  });

  test('table 5.4.2, except that splitting is never waived', () => {
    for (const { distance, factor, size } of cells(SPLITTING_SPACING)) {
      const ours = inPair(distance, 2.5 * size.h_ef);
      if ([6, 10, 12].includes(size.diameter)) expect(ours).toBeLessThanOrEqual(factor);
      else near(ours, factor, 0.01);
    }
    expect(inPair(100, 2.5 * 68)).toBeCloseTo(0.647, 3);
  });

  test('edge shear agrees with an outside program', () => {
    near(basicEdgeShear(1.7, 16, 120, 150, 20), 24.305, 0.005);
  });
});

describe('worked by hand', () => {
  test('close bars: 11.90 × (0.5 + 50/200)', () => {
    const rating = rated('M8', { closeBars: true });
    for (const name of ['concrete cone', 'splitting', 'pry-out']) expect(mode(rating, name)).toBeCloseTo(8.925, 3);
  });

  test('lever arm: 73.3 × (1 − 10/30.71) / (20 + 5 + 6)', () => {
    expect(mode(rated('M12', { tension: 10, standOff: 20, fixture: 10 }), 'lever arm')).toBeCloseTo(1.5946, 3);
  });

  test('grout up to half a diameter is no lever', () => {
    expect(rated('M12', { packing: 6 }).shear.name).toBe('steel in shear');
    expect(rated('M12', { packing: 7 }).shear.name).toBe('lever arm');
  });

  test('four at a corner: 18.88 × (100 + 150 + 102)(102 + 150 + 102)/204² × (0.7 + 0.3 × 100/102)', () => {
    const rating = rated('M12', { count: 4, spacing: 150, edges: [100, 200] });
    expect(mode(rating, 'concrete cone')).toBeCloseTo(56.199, 2);
    expect(mode(rating, 'steel in shear')).toBeCloseTo(61.44, 3);
  });

  test('one of the two pairs of edge and spacing must be met, with nothing between them', () => {
    const passes = (edge, spacing) =>
      designBolts({ ...ALONE, product: 'M16x130', tension: 1, count: 2, spacing, edges: [edge] }).passing.length;
    expect([passes(130, 190), passes(190, 100), passes(160, 145), passes(129, 500), passes(500, 99)]).toEqual([
      1, 1, 0, 0, 0,
    ]);
  });
});

test('a nearer edge, closer spacing, thinner or weaker concrete never raises a resistance', () => {
  const mm = (min, max) => fc.integer({ min, max });
  const fixing = fc.record({
    name: fc.constantFrom(...SIZES),
    count: fc.constantFrom(1, 2, 4),
    spacing: mm(40, 600),
    edges: fc.array(mm(40, 900), { maxLength: 2 }),
    thickness: mm(200, 600),
    grade: mm(0, 6),
    closeBars: fc.boolean(),
  });
  const change = fc.constantFrom('edge', 'edges', 'spacing', 'thickness', 'concrete', 'bars');
  fc.assert(
    fc.property(fixing, change, mm(30, 99), ({ name, grade, ...rest }, what, share) => {
      const before = {
        ...rest,
        spacing: rest.count > 1 ? rest.spacing : 0,
        edges: rest.edges.toSorted((a, b) => a - b),
        concrete: CLASSES[grade],
      };
      const less = (value) => (value * share) / 100;
      const [first = 900, ...second] = before.edges;
      const worse = {
        edge: { edges: [less(first), ...second] },
        edges: { edges: [first, Math.max(first, less(second[0] ?? 900))] },
        spacing: { spacing: less(before.spacing) },
        thickness: { thickness: less(before.thickness) },
        concrete: { concrete: CLASSES[Math.max(0, grade - 1)] },
        bars: { closeBars: true },
      }[what];
      const [a, b] = [rated(name, before), rated(name, { ...before, ...worse })];
      expect(b.tension.kN).toBeLessThanOrEqual(a.tension.kN + 1e-9);
      expect(b.shear.kN).toBeLessThanOrEqual(a.shear.kN + 1e-9);
    }),
    { seed: 3, numRuns: 3000 },
  );
});
