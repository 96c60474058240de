import { describe, expect, it } from 'vitest';
import { BOLT_ANSWERS } from '../../../src/ranges/throughbolt/answers/index.js';
import { asking, expectLimit, expectWellFormed, figureIn, verdictOf } from '../../support/range-answers.js';

const { design, tables, names } = BOLT_ANSWERS;
const about = (request) => asking(BOLT_ANSWERS, request);

const fixing = ({ pull = '8 kN pull', shear = '5 kN shear', thick = 200, edge = 100, grade = 'C25/30' } = {}) =>
  `bolt ${pull}, ${shear}, ${grade}, concrete ${thick} thick, edge ${edge}, fixture 12`;
const pinned = (changes) => `m2 M12x110 ${fixing(changes)}`;
const FAILING = 'bolt shear 12 kN edge 80';

describe('about a design', () => {
  it.each([
    ['drill', /^Ø12 × 90 mm deep.*m2 M12x110.*Ø14/],
    ['torque', /^50 Nm for m2 M12x110/],
    ['spanner', /^19 mm/],
    ['depth', /^At least 80 mm.*68 mm/],
    ['size', /^M12, 110 mm long.*3201211/],
    ['washer', /DIN 125A/],
    ['finish', /GreenTec/],
    ['install', /Ø12 × 90.*50 Nm.*only once/],
    ['fixture', /^15 mm.*Ø14.*has 12 mm/],
    ['positions', /edge ≥ 100, no other edge within 720/],
    ['cracked-concrete', /^Only non-cracked/],
    ['load', /^11\.2 kN design tension and 7 kN design shear/],
    ['safety-factor', /tension was factored by 1\.4: 8 kN became 11\.2 kN/],
    ['spacing', /one bolt, so no spacing was checked/],
  ])('%s', (topic, expected) => expect(about(fixing())(topic)).toMatch(expected));

  it('says which loads were factored', () => {
    const text = about('bolt design tension 9 kN, unfactored shear 2 kN, wind')('safety-factor');
    expect(text).toMatch(/tension of 9 kN was given as a design load.*shear was factored by 1\.5: 2 kN became 3 kN/);
  });

  it('shares a group’s load', () => {
    expect(about('4 bolts spacing 150, NEd 25 kN')('load')).toMatch(/^6\.25 kN design tension on each.*25 kN/);
  });

  it('gives no setting for a design that fails, and says so in every answer', () => {
    for (const request of [FAILING, 'bolt 5 kN pull outdoors', 'm2 M12x110 bolt 5 kN pull, fixture 40'])
      for (const topic of Object.keys(design)) {
        const text = about(request)(topic);
        expect(text, topic).toMatch(/does not pass/);
        expect(text).not.toMatch(/Nm|Ø/);
      }
  });

  it.each([
    fixing(),
    FAILING,
    'bolt 5 kN pull outdoors',
    'bolt 6 kN',
    '4 bolts spacing 150, edges 150 and 200, 3 kN pull each, 2 kN shear each, C30/37, thickness 250',
    'bolt shear 3 kN through 45 timber',
    'bolt shear 3 kN, fixture 10, stand-off 15',
    'm2 M12x125 edge 100 C30/37',
  ])('is well formed for %s', (request) => {
    const answer = about(request);
    for (const topic of Object.keys(design)) expectWellFormed(answer(topic));
  });
});

describe('the question turned round passes at its answer and fails just beyond', () => {
  const answer = about(fixing());

  it('most, each load with the other held', () => {
    const text = answer('most');
    const most = (pattern) => figureIn(text, pattern);
    expectLimit((kN) => pinned({ pull: `design tension ${kN} kN` }), most(/([\d.]+) kN design tension/), 0.01);
    expectLimit((kN) => pinned({ shear: `design shear ${kN} kN` }), most(/([\d.]+) kN design shear/), 0.01);
    expectLimit((kN) => pinned({ pull: `${kN} kN pull` }), most(/tension \(([\d.]+) kN unfactored/), 0.01);
    expectLimit((kN) => pinned({ shear: `${kN} kN shear` }), most(/shear \(([\d.]+) kN unfactored/), 0.01);
    expect(text).toMatch(/now 11\.2 kN design.*now 7 kN design/);
  });

  it('most is the sheet’s design resistance far from any edge', () => {
    expect(about('m2 M12x110 bolt 5 kN pull')('most')).toMatch(/^At most 16 kN design tension \(11\.42 kN unfactored/);
  });

  it('most, for loads that were given for each bolt', () => {
    const group = (kN) => `2 bolts m2 M10x95 at 100 centres, ${kN} kN pull each`;
    const text = about(group(3))('most');
    expect(text).toContain('on each bolt');
    expectLimit(group, figureIn(text, /([\d.]+) kN unfactored/), 0.01);
  });

  it('edge', () => {
    expectLimit((edge) => pinned({ edge }), figureIn(answer('edge')), -1);
    expect(answer('edge')).toContain('The design has 100 mm');
  });

  it('edge, with the other edges as near as the answer allows', () => {
    const request = 'm2 M12x110 bolt 8 kN pull, 5 kN shear';
    const text = about(request)('edge');
    expectLimit((edge) => `${request}, edge ${edge}`, figureIn(text), -1);
    expect(verdictOf(`${request}, edges ${figureIn(text)} and ${figureIn(text, /least (\d+) mm away/)}`)).toBe('pass');
  });

  it('edge, at a corner', () => {
    const corner = (edge) => `m2 M12x110 bolt 6 kN pull, 4 kN shear, edges 200 and ${edge}`;
    const text = about(corner(150))('edge');
    expect(text).toContain('other edge stays at 200');
    expectLimit(corner, figureIn(text), -1);
  });

  it('edge, for a design that fails', () => {
    const text = about(FAILING)('edge');
    expectLimit((edge) => `m2 M12x110 bolt shear 12 kN edge ${edge}`, figureIn(text, /would is (\d+) mm/), -1);
  });

  it('thickness', () => expectLimit((thick) => pinned({ thick }), figureIn(answer('thickness')), -1));

  it('spacing', () => {
    const group = (spacing) => `4 bolts m2 M10x95 spacing ${spacing}, design tension 35 kN`;
    expectLimit(group, figureIn(about(group(250))('spacing')), -1);
  });

  it('strength', () => {
    // Section 4: an M12 takes 17.21 kN in C25/30 and 18.72 kN in C30/37.
    const request = (grade) => `m2 M12x110 bolt design tension 18 kN ${grade}`;
    expect(about(request('C40/50'))('strength')).toMatch(/^C30\/37 \(37 MPa.*has C40\/50/);
    expect([verdictOf(request('C30/37')), verdictOf(request('C25/30'))]).toEqual(['pass', 'fail']);
  });

  it('fixture, where it is part of the lever', () => {
    const through = (thick) => `m2-C M12x185 bolt shear 1.5 kN through ${thick} timber`;
    const most = figureIn(about(through(45))('fixture'));
    expect(most).toBeLessThan(90);
    expectLimit(through, most, 1);
  });
});

describe('from the tables', () => {
  it.each([
    ['torque', 'what torque for M16 throughbolt', /^100 Nm for M16\./],
    ['torque', 'what torque', /^5 Nm for M6; 15 Nm for M8; 30 Nm for M10; 50 Nm for M12; 100 Nm for M16; 200 Nm/],
    ['drill', 'what size hole do I drill for an M12 mungo', /^Ø12 × 90 mm deep for M12\./],
    ['drill', 'hole for m10', /^Ø10 × 80 mm deep for M10, but Ø10 × 50 mm deep for M10x60/],
    ['spanner', 'spanner for 3201613', /^24 mm for m2 M16x130/],
    ['depth', 'embedment of an M8', /^59 mm \(effective depth 50\)/],
    ['edge', 'edge distance for an m10', /^50 mm.*carries less there/],
    ['edge', 'edge for M12', /^80 mm.*but 150 mm.*over 185 long/],
    ['spacing', 'm2-C M16x220 spacing', /^120 mm \(edges at least 320/],
    ['thickness', 'thinnest slab for M16', /^160 mm/],
    ['fixture', 'what plate will an m2 M12x125 take', /^30 mm.*Ø14/],
    ['fixture', 'M20x160', /^16 mm.*prints a 30 mm/],
    ['washer', 'which washer on the m2-C', /^A big washer \(DIN 9021\)/],
    ['capacity', 'what does an M8 hold', /^5\.71 kN tension or 6\.09 kN shear unfactored \(8 kN or 8\.53 kN.*C20\/25/],
    ['range', 'longest M12', /longest is m2-C M12x360 \(no\. 1471236\)/],
    ['range', 'strongest bolt', /strongest is m2 M20x160/],
    ['torque', 'torque for an M24 throughbolt', /^The m2 range has no M24/],
    ['torque', 'torque for M20x130', /no setting or performance data/],
  ])('%s: %s', (topic, question, expected) => expect(tables[topic](question).text).toMatch(expected));

  it.each(['', 'M10', 'M12', 'M16', 'M20', 'm2-C', 'M10x60', 'M12x125', 'M10 or M12'])(
    'is well formed for “%s”',
    (text) => {
      for (const answer of Object.values(tables).map((table) => table(text))) {
        expectWellFormed(answer.text);
        expect(answer.source).toMatch(/^Mungo m2 data sheet, section \d/);
      }
    },
  );

  it('knows its own names', () => {
    expect(['an M12', 'm2-C', '3201211', 'the throughbolts'].filter((text) => !names(text))).toEqual([]);
    expect(['what torque', 'T-050-0120', 'KR 95', 'a 10 m2 slab', 'M24'].filter(names)).toEqual([]);
  });
});
