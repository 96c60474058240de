import { describe, expect, test } from 'vitest';
import { connectors, connectorsNamed, parts } from '../../../src/ranges/timber/catalog.js';
import { timber } from '../../../src/ranges/timber/index.js';
import { ask, bench, designations } from '../../support/assistant.js';
import { fieldsReadBack, optionsCanBeChosen, readsAs, stops, suggestionsHold } from '../throughbolt/contract.js';

describe('reading', () => {
  fieldsReadBack(timber, {
    excluded: [['KR 135'], ['R 340x60x60x3', 'M12x110']],
    kMod: [0.8],
    concreteClass: ['C30/37'],
    barSpacing: [100, 150],
    fastenerSize: ['4x40', '5x50', '10x60'],
    zebra: ['1-2-3-4-5-6', '3-4-6'],
    bolt: ['M16', 'm2 M16x145'],
    // A family of one reads as its only member.
    product: connectors().flatMap(({ names, designation }) =>
      names.filter((name) => name === designation || connectorsNamed(name).length > 1),
    ),
  });

  readsAs(timber, [
    [
      'holddown for a 100x100 post, 15kN uplift from wind, 250 slab C30/37',
      {
        connector: 'hold-down',
        width: 100,
        height: 100,
        member: 'column',
        f1: 15,
        duration: 'short-term',
        thickness: 250,
        concreteClass: 'C30/37',
      },
    ],
    ['design a hold down for 8 kN', { connector: 'hold-down', f1: 8 }],
    [
      'pair of R 440 hold downs 300 apart, 14 no 4x50 nails each',
      {
        product: 'R 440x60x60x3',
        connectors: 2,
        spacing: 300,
        fastenerCount: 14,
        fastenerKind: 'nails',
        fastenerSize: '4x50',
      },
    ],
    ['KR RL 135x65x4,0 Ø13', { product: 'KR 135', slotted: false, hole: 13 }],
    ['two piece hold-down KR 95 BPD', { product: 'KR 95x90x65x4', twoPiece: true, flange: 'BPD' }],
    ['F1,d = 5 kN F2 0.5 kN F4/5=1', { f1Ed: 5, f23: 0.5, f45: 1 }],
    [
      '4 zebra screws, 20 x 4x50 nails',
      { zebra: '1-3-4-6', fastenerCount: 20, fastenerKind: 'nails', fastenerSize: '4x50' },
    ],
    ['C30 post into C30 concrete', { grade: 'C30', member: 'column', strength: 30 }],
    ['timber to timber screws', { support: 'timber', fastenerKind: 'screws' }],
    ['2 brackets, rafters at 600 centres', { connector: 'bracket', connectors: 2, member: 'purlin' }],
    ['hold-downs either side of the door', { connector: 'hold-down' }],
    ['hold-down, only 8 of the holes usable', { connector: 'hold-down', fastenerCount: 8 }],
    [
      'KR135 x2, 5mm screws 50 long',
      { product: 'KR 135', connectors: 2, fastenerKind: 'screws', fastenerSize: '5x50' },
    ],
    ['purlin to a post, wind or permanent', { member: 'purlin', support: 'timber', duration: 'permanent' }],
    ['9 kN per storey connector', { connector: 'storey connector', f1: 9, each: true }],
    ['3 kN on each side', { connectors: 2, f1: 3, each: true }],
    ['2 kN per KR 135', { product: 'KR 135', f1: 2, each: true }],
    ['on a short double stud', { member: 'column' }],
    ['bracket on a concrete beam', { connector: 'bracket' }],
    ['density 420 gamma M 1.25 γM2=1.35', { density: 420, gammaM: 1.25, gammaM2: 1.35 }],
    ['flat steel anchor 4 mm cast in', { product: 'Flat anchor Lx40x40x4', castIn: true }],
  ]);

  stops([
    ['hold-down uplift 10 kN oak', 'refusal', /hardwood/],
    ['hold-down uplift 10 kN 500 kg/m3', 'refusal', /290 to 440/],
    ['hold-down uplift 10 kN through OSB', 'refusal', /interlayer/],
    ['hold-down uplift 10 kN seismic', 'refusal', /static loads only/],
    ['hold-down uplift 10 kN shear 2 kN', 'refusal', /uplift only/],
    ['bracket column F1 3 kN F3 0.5 kN', 'refusal', /for purlins/],
    ['3 brackets uplift 5 kN', 'refusal', /not 3/],
    ['hold-down uplift 5 kN 3.1x40 nails', 'refusal', /4 mm ringed-shank/],
    ['6 hold-downs sharing 60 kN', 'refusal', /not 6/],
    ['hold-down uplift 5 kN, 6mm screws', 'refusal', /5 mm screws/],
    ['hold-down uplift 5 kN, A4 screws', 'refusal', /no stainless/],
    ['KR 135 to lift the roof cassette, 4 kN, no wind', 'refusal', /not rated for lifting/],
    ['hold-down 10 kN, the top is cut off', 'question', /may bear/],
    ['bracket F2 1 kN', 'question', /Is the timber a purlin/],
    ['bracket purlin shear 1 kN', 'question', /along the purlin/],
    ['2 brackets purlin F4 1 kN', 'question', /width B and height H/],
    ['hold-down KR 135 uplift 5 kN', 'question', /is a bracket/],
    ['KR 140', 'question', /Nearest: KR 137/],
  ]);

  test.each([
    ['bolt for a bracket, 5 kN shear', 'bolt'],
    ['hold down bolts tension 10 kN', 'bolt'],
    ['hold-down with an M16 bolt, uplift 5 kN', 'timber'],
    ['timber post uplift 6 kN', 'timber'],
  ])('“%s” is for the %s range', (text, kind) => expect(ask(text).kind).toBe(kind));
});

describe('a look-up with chat', () => {
  test.each([
    ['can I get a price on 24 no. KR 135', 'KR 135'],
    ['order 50 x T-050-0240', 'T-050-0240'],
    ['what is the SWL of a T-075-0140 at 25 MPa', 'T-075-0140'],
    ['code for a pin 2.5 tonne x 170', 'T-025-0170'],
    ['box is crushed, label says 43 842', '43842'],
  ])('“%s” finds %s', (text, name) => {
    expect(ask(text).kind).toBe('product');
    expect(ask(text).products).toEqual(ask(name).products);
  });

  test.each(['what is the capacity of a bent T-050-0120', 'order KR 135 for 3 kN', 'code for T-050, slab 5x2x0.2'])(
    '“%s” is more than a look-up',
    (text) => expect(ask(text).kind).not.toBe('product'),
  );
});

describe('the load path', () => {
  test('runs from the nails to the concrete', () => {
    const { view, options } = ask('hold-down uplift 12 kN wind C24');
    // 18 kN at 0.9 × 1.57 / 1.3 a nail needs 16.6; only the R 620's M20 takes k_t × 18.
    expect(options[0]).toMatchObject({ designation: 'R 620x80x80x3', fasteners: 17, boltTensionKN: 27 });
    expect(view.order).toEqual([{ productNumber: '1452016', designation: 'm2 M20x160', quantity: 1 }]);
    expect(view.figure.links.map(({ name, utilisation }) => [name, utilisation?.toFixed(3)])).toEqual([
      ['Timber', undefined],
      ['Nails', '0.974'],
      ['Steel', '0.375'],
      ['Bolt', '0.305'],
      ['Concrete', '0.972'],
    ]);
    expect(view.json.weakestLink).toBe('nails');
  });

  test.each([
    ['R 440 uplift 12 kN wind', /no m2 bolt carries it.*21\.6 kN/],
    ['R 620 base plate uplift 4 kN wind', /no m2 bolt carries it.*10\.8 kN/],
    ['KR 460x90x65x4 design uplift 25 kN wind', /no m2 bolt carries it.*35 kN/],
    ['R 440 uplift 4 kN wind service class 3', /no m2 bolt may be used.*7\.2 kN/],
    ['R 440 uplift 4 kN wind, cracked concrete', /no m2 bolt may be used/],
    ['R 440 uplift 4 kN wind, on a kerb', /no m2 bolt may be used/],
    ['KR 460 uplift 4 kN wind', /hole size is not known: 8\.4 kN/],
    ['flat anchor uplift 2 kN wind', /no k_t/],
  ])('“%s” passes, and says what stops its bolt', (text, cause) => {
    const { view } = ask(text);
    expect(view.options.length).toBeGreaterThan(0);
    expect(view.answer).toMatch(cause);
    expect([view.verdict, view.order]).toEqual(['open', []]);
  });

  test("a pair's bolts are designed as a group once their spacing is given", () => {
    const say = bench().thread('2 brackets KR 95 column design F1 4 kN wind');
    expect(say.first.view.answer).toMatch(/spacing is not known: 2\.8 kN design tension each/);
    const { view } = say('150');
    expect(view.order).toEqual([{ productNumber: '3201009', designation: 'm2 M10x95', quantity: 2 }]);
    expect(view.checks.find(({ label }) => label === 'Bolt: pull-out').utilisation).toBeCloseTo(5.6 / 21.34);
  });

  test('the hole picks the bolt', () => {
    expect(bench().thread('KR 460 uplift 4 kN wind')('14').view.order[0].designation).toBe('m2 M12x110');
    expect(ask('KR 135 purlin uplift 2 kN wind hole 17').view.order[0].designation).toBe('m2 M16x130');
  });
});

describe('replies', () => {
  test('F1 counts beside F4/5, which tables B.20 and B.21 leave out', () => {
    expect(designations(ask('2 brackets KR 95 purlin B=60 H=180, design F1 13 kN, design F4 2.8 kN, wind'))).toEqual(
      [],
    );
  });

  test('an input that has no part in the result is reported', () => {
    expect(ask('KR 135 uplift 2 kN, fixed to steel, edge 100').text).toMatch(/Not used.*edge 100/);
  });

  test('every connector and part can be looked up by its name', () => {
    for (const { name } of parts().filter((part) => !part.name.includes(' or ')))
      expect(ask(name).products).toEqual([{ designation: name }]);
    expect(ask('BPL 380').text).toContain('377.6 to 382.4');
  });

  suggestionsHold([
    'hold-down uplift 8 kN',
    'hold-down uplift 40 kN',
    'R 440 uplift 12 kN wind',
    'R 440 uplift 6 kN wind edge 100',
    'KR 135 purlin 10 nails F1 3 kN',
    'KR 137 purlin 2 nails F1 3 kN',
    'KR LL 135 purlin H=160 F4 0.5 kN',
    'KR 285 purlin F1 3 kN',
    'hold-down BPD uplift 9 kN wind',
    'RL 95 40mm flange offset 17.5 uplift 3 kN',
    'R 155 BPD flange, zebra screws 3-4-6, uplift 8 kN wind',
    'flat anchor uplift 8 kN wind',
  ]);
  optionsCanBeChosen([
    'hold-down uplift 5 kN wind',
    'two-piece hold-down uplift 5 kN wind',
    'bracket uplift 1 kN wind',
    'flat anchor uplift 1 kN wind',
  ]);
});
