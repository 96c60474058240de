import { describe, expect, test } from 'vitest';
import { sketchOf } from '../../../src/handover/sketch.js';
import { ask, bench } from '../../support/assistant.js';
import { phoneLines } from '../../support/phone.js';

const HOLD_DOWN = 'hold-down uplift 12 kN wind C24';
const PAIR = '2 brackets purlin 100x160 uplift 4 kN F4/5 1 kN wind spacing 180';

describe('the card', () => {
  test.each([
    HOLD_DOWN,
    PAIR,
    'hold-down uplift 6 kN',
    'hold-down uplift 6 kN wind 35x90 stud',
    'hold-down uplift 20 kN wind, edge 100',
    'two-piece hold-down uplift 8 kN',
    'storey connector uplift 8 kN wind',
    'flat anchor uplift 3 kN wind',
    'bracket uplift 2 kN wind service class 3',
    '2 brackets purlin 100x160 uplift 4 kN wind',
    'KR 95 on a purlin, C24, wind',
  ])('fits a phone: %s', (request) => expect(phoneLines(ask(request).text)).toBeLessThanOrEqual(32));

  test.each(['2 brackets purlin 45x145 uplift 4 kN F2 0.5 kN spacing 140, edge 200', 'hold-down uplift 90 kN wind'])(
    'has at most 32 lines of words at its busiest: %s',
    (request) => expect(phoneLines(ask(request).text.replaceAll('\n\n', '\n'))).toBeLessThanOrEqual(32),
  );

  test('gives the answer, the conditions, the load and the fitting, in that order', () =>
    // 18 / (0.9 × 1.57 / 1.3) = 16.6 nails, and k_t 1.5 × 18 = 27 kN. The M20's sheet: a hole of 130, 200 Nm.
    expect(ask(HOLD_DOWN).text).toMatch(
      /^.*18 kN.*\nUse 1 × R 620x80x80x3 with 17 nails.*M20x160.*\s+Only if:.*no wane.*rotation.*engineer verifies.*no edge within 300.*\s+.*27 kN \(2\.7 t\)\n.*washer 37x3\nHammer-drill Ø20 × 130.*200 Nm/,
    ));

  test('keeps the arithmetic for the working', () => {
    const reply = bench().thread(HOLD_DOWN);
    expect(reply.first.text).not.toContain('1.5 × 12');
    expect(reply('working').text).toContain('1.5 × 12');
  });
});

describe('a named connector with no load', () => {
  test.each([
    // 0.9 × 13.7 / 1.3
    ['KR 95 on a purlin, C24, wind', 9.485],
    // 0.6 × 18.3 / 1.3
    ['2 KR 135 on a column, C24', 8.446],
    // 0.6 × (310/350)^0.8 × 12 × 1.57 / 1.3
    ['R 440 C16 12 nails', 7.891],
    // Its steel: 32.5 / 1.25
    ['R 440 C24 wind', 26],
  ])('%s carries %f kN, and is no finished design', (request, kN) =>
    expect(ask(request)).toMatchObject({ verdict: 'open', options: [], upliftCapacityKN: expect.closeTo(kN, 2) }),
  );

  test('passes at the figure that it printed, and fails just above', () => {
    const reply = bench().thread('KR 95 on a purlin, C24, wind');
    expect(reply.first.text).toMatch(/9\.48 kN design uplift \(6\.32 kN unfactored[\s\S]*bolt is not checked/);
    expect(reply('design uplift 9.48 kN').options).toHaveLength(1);
    expect(reply('design uplift 9.5 kN').verdict).toBe('fail');
  });

  test('is looked up with design values before the characteristic ones', () =>
    // 0.6 and 0.9 × 21.2 / 1.3
    expect(ask('KR 135').text).toMatch(
      /permanent\): 9\.78 kN[\s\S]*wind\): 14\.67 kN[\s\S]*not safe loads[\s\S]*21\.2/,
    ));
});

describe('the sketch', () => {
  const drawn = async (handover) => {
    const { items } = await sketchOf(handover);
    const words = items.flatMap(({ type, text }) => (type === 'label' ? text : [])).join(' ');
    return { words, dots: items.filter(({ type }) => type === 'circle').length };
  };

  test('shows every fastener, their reach, and the bolt in its room', async () => {
    const { words, dots } = await drawn(ask(HOLD_DOWN).handover);
    expect(dots).toBe(17);
    for (const each of ['Nails go 37 deep', 'Washer 37x3', 'drill Ø20 × 130', '≥ 300 to the edge'])
      expect(words).toContain(each);
  });

  test('shows a pair on its purlin', async () => {
    const { words, dots } = await drawn(ask(PAIR).handover);
    expect(dots).toBe(9);
    expect(words).toMatch(/one on each side.*Section.* 100 .*F4\/5 1\.5 kN.* 160 .* 180 /);
  });

  test('says when no bolt was chosen', async () =>
    expect((await drawn(ask('flat anchor uplift 3 kN wind').handover)).words).toContain('Bolt not chosen'));

  test('of a design that was stored without its joint is still its load path', async () => {
    const { handover } = ask(HOLD_DOWN);
    const { joint, ...figure } = handover.view.figure;
    const { words, dots } = await drawn({ ...handover, view: { ...handover.view, figure } });
    expect(dots).toBe(0);
    expect(words).toMatch(/Load path.*Timber.*Nails.*Steel.*Bolt.*Concrete/);
  });
});
