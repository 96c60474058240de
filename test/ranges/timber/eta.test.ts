import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { connectors, connectorsNamed } from '../../../src/ranges/timber/catalog.js';
import { rateConnector } from '../../../src/ranges/timber/design/design.js';
import { resolveTimber } from '../../../src/ranges/timber/request/resolve.js';
import { ask } from '../../support/assistant.js';

const requestFor = (stated) => resolveTimber({ stated, defaults: {} });
const rated = (stated) => rateConnector(connectorsNamed(stated.product)[0], requestFor(stated));
/** With k_mod = γ_M and no factor on the steel, a design capacity is the characteristic one. */
const CHARACTERISTIC = { duration: 'instantaneous', gammaM: 1.1, gammaM0: 1, gammaM2: 1, f1Ed: 1 };
const capacities = (stated) =>
  rated({ ...CHARACTERISTIC, ...stated }).limits.map(({ capacity }) => Number(capacity.toFixed(3)));

describe('tables B.20 and B.21 follow from the interaction equations', () => {
  test.each([
    [
      'KR 95',
      [120, 140, 180],
      [
        [6.63, 6.37, 5.83],
        [7.19, 7.07, 6.79],
        [7.38, 7.31, 7.14],
      ],
    ],
    [
      'KR 135',
      [160, 180, 220],
      [
        [7.14, 6.96, 6.57],
        [7.65, 7.57, 7.38],
        [7.81, 7.77, 7.66],
      ],
    ],
  ])('%s', (product, heights, printed) => {
    for (const [row, width] of [60, 100, 140].entries())
      for (const [column, height] of heights.entries()) {
        const { interaction } = rated({
          ...CHARACTERISTIC,
          f1Ed: 0,
          f45Ed: 1,
          product,
          connectors: 2,
          member: 'purlin',
          width,
          height,
        });
        expect(Math.abs(1 / Math.sqrt(interaction) - printed[row][column])).toBeLessThan(0.011);
      }
  });
});

describe('characteristic capacities', () => {
  const purlin = { member: 'purlin', f1Ed: 0 };
  test.each([
    [{ product: 'KR 460x90x65x3', fastenerCount: 10 }, [15.7, 36.2]],
    [{ product: 'KR 560x90x65x4', fastenerCount: 10, fastenerSize: '5x40', connectors: 2 }, [42.8, 96.6]],
    [{ product: 'R 340x60x60x3', fastenerCount: 10, fastenerSize: '4x75', basePlate: true }, [19.3, 45]],
    [{ product: 'KR 95x90x65x4', fastenerCount: 16, eccentricity: 12 }, [11.304, 27.3, 33, 48.3]],
    [
      { product: 'RL 95x155x60x3', fastenerCount: 10, eccentricity: 10, flange: '40 mm', zebra: '1-2-4-5' },
      [9.891, 19.3, 14.85, 35],
    ],
    [{ product: 'R 155x60x60x3', fastenerCount: 20, flange: 'BPL' }, [19.782, 5, 33, 32.5]],
    [{ product: 'Storey connector 353x40x3', fastenerCount: 15 }, [23.55, 31.3, 22]],
    [{ product: 'KR 285' }, [13.7]],
    [{ product: 'KR 137', connectors: 2 }, [5.8]],
    [{ product: 'KR 135', ...purlin, f1Ed: 1, f23Ed: 1, connectors: 2 }, [42.4, 5.53]],
    [{ product: 'KR 95', ...purlin, f4Ed: 1, height: 130 }, [0.9, 1.35]],
    [{ product: 'KR 135', ...purlin, f5Ed: 1, width: 80, height: 170 }, [3.91]],
    [{ product: 'Flat anchor 300x40x40x4', fastenerCount: 4 }, [6.24, 9.07]],
    [{ product: 'Flat anchor 300x40x40x2', fastenerCount: 4, castIn: true }, [6.48, 17.8]],
  ])('%j', (stated, expected) => expect(capacities(stated)).toEqual(expected));

  test.each([
    [{ product: 'RL 95x155x60x3', eccentricity: 12 }, 'offset'],
    [{ product: 'RL 95x155x60x3', fastenerCount: 4 }, 'too-few'],
    [{ product: 'RL 95x155x60x3', flange: '40 mm', zebra: '4-5-6' }, 'zebra'],
    [{ product: 'KR 460x90x65x3', basePlate: true }, 'base-plate'],
    [{ product: 'KR 460x90x65x3', fastenerSize: '5x30' }, 'fastener'],
    [{ product: 'KR 135', member: 'purlin', fastenerCount: 13 }, 'too-few'],
    [{ product: 'KR 137', fastenerKind: 'nails' }, 'fastener'],
    [{ product: 'KR 137', ...purlin, f4Ed: 1, height: 160 }, 'slotted'],
    [{ product: 'KR 95', ...purlin, f5Ed: 1, width: 150, height: 140 }, 'outside'],
    [{ product: 'KR 285', member: 'purlin' }, 'member'],
    [{ product: 'Flat anchor 300x40x40x2', fastenerCount: 3 }, 'too-few'],
  ])('%j has no rating', (stated, misfit) => expect(rated({ f1Ed: 1, ...stated }).misfit).toBe(misfit));
});

describe('worked by hand', () => {
  test.each([
    ['KR 460x90x65x3 design uplift 15 kN wind 14 nails 4x50', 15 / ((0.9 * 14 * 1.87) / 1.3), 21],
    ['R 440 design uplift 12 kN wind GL24h 12 screws 5x50', 12 / ((0.9 * 1.1 ** 0.5 * 12 * 2.29) / 1.3), 14.4],
    [
      'R 440 base plate design uplift 9 kN service class 3, 20 nails, fixed to timber',
      9 / ((0.5 * 20 * 1.57) / 1.3),
      10.8,
    ],
    ['KR 135 purlin design F1 8 kN medium-term GL32h', 8 / ((0.8 * 21.2) / 1.3), 11.2],
    ['KR 135 purlin design F1 8 kN instantaneous', 8 / (21.2 / 1.25), 11.2],
    ['2 brackets KR 95 column design F1 4 kN wind C16', 4 / ((0.9 * (310 / 350) ** 0.8 * 9.2) / 1.3), 2.8],
    ['KR 135 purlin 60x160 design F1 2 kN design F5 1 kN wind', 1 / ((0.9 * 4.45) / 1.3), 2.8 + 2.82],
    ['2 x KR 95 purlin 100x200 design F1 4 kN design F4/5 1 kN wind', 6 / ((0.9 * 27.4) / 1.3), 1.4 * (2 + 2)],
  ])('%s', (text, utilisation, boltTensionKN) => {
    const [best] = ask(text).options;
    expect(best.utilisation).toBeCloseTo(utilisation, 6);
    expect(best.boltTensionKN).toBeCloseTo(boltTensionKN, 6);
  });
});

test('lighter timber, a longer load, a wetter class or fewer fasteners never raise a capacity', () => {
  const durations = ['permanent', 'long-term', 'medium-term', 'short-term', 'instantaneous'];
  const connection = fc.record({
    product: fc.constantFrom(...connectors().map(({ designation }) => designation)),
    density: fc.integer({ min: 300, max: 440 }),
    fastenerCount: fc.integer({ min: 10, max: 30 }),
    connectors: fc.constantFrom(1, 2),
    duration: fc.constantFrom(...durations),
  });
  fc.assert(
    fc.property(connection, fc.nat(3), (stated, which) => {
      const worse = [
        { density: stated.density - 10 },
        { duration: durations[Math.max(0, durations.indexOf(stated.duration) - 1)] },
        { serviceClass: 3 },
        { fastenerCount: stated.fastenerCount - 1 },
      ][which];
      const least = (more) =>
        Math.min(...rated({ ...stated, f1Ed: 1, ...more }).limits.map(({ capacity }) => capacity));
      expect(least(worse)).toBeLessThanOrEqual(least({}));
    }),
    { seed: 3, numRuns: 1000 },
  );
});
