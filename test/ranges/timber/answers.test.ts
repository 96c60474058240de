import { describe, expect, it } from 'vitest';
import { TIMBER_ANSWERS } from '../../../src/ranges/timber/answers/index.js';
import { asking, expectLimit, expectWellFormed, figureIn, verdictOf } from '../../support/range-answers.js';

const { design, tables, names } = TIMBER_ANSWERS;
const about = (request) => asking(TIMBER_ANSWERS, request);

const MAIN = 'hold-down uplift 12 kN wind C24';
const FAILING = 'hold-down uplift 60 kN';
const BOLT_FAILS = 'hold-down R 440x60x60x3 design uplift 18 kN wind';

describe('about a design', () => {
  it.each([
    // 18 kN / (0.9 × 1.57 / 1.3) = 16.6 nails, and / (0.9 × 1.88 / 1.3) = 13.8 screws.
    ['nails', /^17 nails 4x40.*ringed-shank.*14 screws 5x35 would also pass/],
    ['nail-pattern', /^At least 17 nails/],
    ['product', /R 620x80x80x3.*m2 M20x160 \(no\. 1452016\)/],
    ['load', /^18 kN design uplift.*27 kN design tension.*k_t = 1\.5/],
    ['bolt', /^1 × m2 M20x160.*27 kN/],
    ['decides', /^Nails, at 97\.5%.*concrete 97\.2%/],
    ['drill', /^Ø20 × 130 mm deep/],
    ['torque', /^200 Nm/],
    ['spanner', /^30 mm/],
    ['depth', /^At least 118 mm/],
    ['edge', /^300 mm/],
    ['thickness', /^200 mm.*timber must be over 37 mm/],
    ['washer', /^Washer 37x3/],
    ['size', /620 mm high and 80 wide.*3 mm steel/],
    ['duration', /^k_mod 0\.9, for short-term/],
    ['safety-factor', /factored by 1\.5: 12 kN became 18 kN.*γ_M 1\.3/],
    ['pairs', /^One R 620x80x80x3/],
    ['finish', /Z275/],
    ['install', /17 nails 4x40, washer 37x3.*200 Nm/],
  ])('%s', (topic, expected) => expect(about(MAIN)(topic)).toMatch(expected));

  it('says in every answer that a design fails', () => {
    const answer = about(FAILING);
    for (const topic of Object.keys(design))
      expect(answer(topic), topic).toMatch(/does not pass|no connector that may/);
  });

  it('never lets a connector that passes stand for a bolt that does not', () => {
    const answer = about(BOLT_FAILS);
    for (const topic of ['nails', 'product', 'install', 'most', 'load', 'decides', 'edge', 'strength'])
      expect(answer(topic), topic).toMatch(/does not pass/);
    for (const topic of ['drill', 'torque', 'bolt']) expect(answer(topic)).toMatch(/no bolt.*No m2 bolt carries it/);
  });

  it('gives no figures for a bolt that it has not designed', () => {
    expect(about('storey connector uplift 8 kN wind')('torque')).toMatch(/has no bolt/);
    expect(about('hold-down uplift 6 kN wind, fixed to steel')('drill')).toMatch(/steel not designed/);
    expect(about('hold-down uplift 6 kN wind, fixed to steel')('most')).toMatch(/^This is for the connector alone/);
  });

  it.each([
    MAIN,
    FAILING,
    BOLT_FAILS,
    'hold-down uplift 5 kN, service class 3',
    'hold-down uplift 5 kN wind, 30 stud, nails 4x60',
    'two-piece hold-down RL 95, 60 mm flange, e=10, 15 nails 4x60, zebra screws 1-2-3-4, design uplift 10 kN, wind',
    '2 two-piece hold-downs R 155x60x60x3, uplift 8 kN wind, 45x145 stud, spacing 120, edge 300',
    'storey connector uplift 8 kN wind',
    'bracket KR 135 purlin 100x180, F1 2 kN, F5 1 kN, wind',
    'bracket KR 95 purlin 100x140, F1 1 kN, F2 0.3 kN, F4 0.2 kN, F5 0.5 kN, wind, edge 150',
    '2 brackets KR 95 column, uplift 3 kN, wind, spacing 150',
    '2 brackets KR 95 purlin 60x140, uplift 3 kN, F4/5 1 kN, wind, spacing 150',
    'flat steel anchor cast in, uplift 6 kN, wind',
    'flat steel anchor uplift 2 kN, wind',
    'KR 95 on a purlin, C24, wind',
  ])('is well formed for %s', (request) => {
    const answer = about(request);
    for (const topic of Object.keys(design)) expectWellFormed(answer(topic));
  });
});

describe('the question turned round passes at its answer and fails just beyond', () => {
  it('most, where the nails decide', () => {
    // 17 × 0.9 × 1.57 / 1.3 = 18.478 kN.
    expect(about(MAIN)('most')).toMatch(/^At most 18\.47 kN design uplift \(12\.31 kN unfactored; now 18 kN/);
    expectLimit((kN) => `hold-down R 620x80x80x3 17 nails 4x40 design uplift ${kN} kN wind`, 18.47, 0.01);
    expectLimit((kN) => `hold-down R 620x80x80x3 17 nails 4x40 uplift ${kN} kN wind`, 12.31, 0.01);
  });

  it('most, where the bolt decides', () => {
    // An M16 pulls out at 16.67 kN, and k_t is 1.2.
    const request = (kN) => `hold-down R 440x60x60x3 20 nails 4x40 design uplift ${kN} kN wind`;
    expect(about(request(10))('most')).toMatch(/^At most 13\.89 kN design uplift/);
    expect(about(request(18))('most')).toMatch(/^The bolt under it does not pass\. At most 13\.89 kN/);
    expectLimit(request, 13.89, 0.01);
  });

  it('most, for a connector that fails', () => {
    // Its steel: 60 / 1.25.
    expect(about(FAILING)('most')).toMatch(/^This design does not pass.*connector alone.*At most 48 kN.*67 nails/);
  });

  it('most, each load with the other held', () => {
    const request = (f1, f2) => `bracket KR 135 purlin 100x180, F1 ${f1} kN, F2 ${f2} kN, wind, bolt m2 M12x110`;
    const text = about(request(2, 0.5))('most');
    expectLimit((kN) => request(kN, 0.5), figureIn(text, /uplift \(([\d.]+) kN/), 0.01);
    expectLimit((kN) => request(2, kN), figureIn(text, /F2\/3 \(([\d.]+) kN/), 0.01);
  });

  const holdDown = ({ thick = 300, edge = 250, grade = 'C30/37' } = {}) =>
    `hold-down R 440x60x60x3 design uplift 15.5 kN wind, concrete ${grade}, slab ${thick}, edge ${edge}`;

  it('edge', () => {
    const request = (edge) => holdDown({ edge, thick: 160 });
    expectLimit(request, figureIn(about(request(250))('edge')), -1);
  });

  it('thickness', () => {
    const request = (thick) => holdDown({ thick, edge: 130 });
    expectLimit(request, figureIn(about(request(300))('thickness')), -1);
  });

  it('strength', () => {
    // 1.2 × 15.5 = 18.6 kN, and an M16 takes 17.93 kN in C25/30 and 19.5 kN in C30/37.
    expect(about(holdDown({ grade: 'C40/50' }))('strength')).toMatch(/^C30\/37/);
    expect([verdictOf(holdDown()), verdictOf(holdDown({ grade: 'C25/30' }))]).toEqual(['pass', 'open']);
  });

  it('spacing, where the timber’s width is not known', () => {
    const text = about('2 brackets KR 95 column, uplift 3 kN, wind, spacing 150')('spacing');
    expect(text).toMatch(/^The timber's width decides.*37 to 125 wide/);
  });

  it('spacing, within the feet of a pair', () => {
    const request = (spacing) =>
      `2 brackets KR 95 purlin 100x140, uplift 3 kN, wind, bolt m2 M10x95, spacing ${spacing}`;
    expect(about(request(200))('spacing')).toMatch(/^125 mm.*at most 270 mm/);
    expectLimit(request, 125, -1);
    expectLimit(request, 270, 1);
  });
});

describe('from the tables', () => {
  it.each([
    ['nails', 'what nails do I use in the BB hold downs', /^Ringed-shank nails 4x40.*screws 5x35/],
    ['nails', 'nails for a KR 137', /^Only screws, from 10x60/],
    ['nail-pattern', 'how many holes in a KR 135', /14 on a purlin or 6 on a column/],
    ['nail-pattern', 'flat anchor', /^At least 4/],
    ['bolt', 'which bolt for an R 440', /Ø17 or Ø18.*k_t = 1\.2/],
    ['washer', 'washer for the R 620', /^Washer 37x3 or base plate 79x70x20/],
    ['size', 'how big is a KR 95', /95 mm high and 65 wide.*90.*4 mm/],
    ['material', 'what is an R 340 made of', /^Steel S355/],
    ['range', "what's the strongest hold down you've got", /^The strongest: R 620x80x80x3 carries 48 kN.*bolt often/],
    // 0.9 × 21.2 / 1.3.
    ['capacity', 'what does a KR 135 take', /^KR 135 on a purlin carries 14\.67 kN design uplift in wind/],
    ['nails', 'nails for a KR 999', /lists no KR 999/],
  ])('%s: %s', (topic, question, expected) => expect(tables[topic](question).text).toMatch(expected));

  it.each(['', 'hold-downs', 'brackets', 'flat anchors', 'storey connector', 'KR 460', 'KR 137', 'R Lx60x60x3'])(
    'is well formed for “%s”',
    (text) => {
      for (const answer of Object.values(tables).map((table) => table(text))) {
        expectWellFormed(answer.text);
        expect(answer.source).toMatch(/^ETA-13\/1060, /);
      }
    },
  );

  it('knows its own names', () => {
    expect(['KR 95', 'the hold downs', 'R 440x60x60x3'].filter((text) => !names(text))).toEqual([]);
    expect(['what nails', 'M12', 'T-050-0120'].filter(names)).toEqual([]);
  });
});
