import { describe, expect, it } from 'vitest';
import { read } from '../../../src/core/reading/index.js';
import { LIFT_GRAMMAR } from '../../../src/ranges/lifting/reading/grammar.js';
import { ask } from '../../support/assistant.js';

const SLAB = { element: 'slab', length: 5000, width: 2000, thickness: 200 };

function changes(text) {
  const reading = read(text, LIFT_GRAMMAR);
  expect(reading.doubts).toEqual([]);
  return reading.changes;
}

describe('sizes', () => {
  it.each([
    'slab 5x2x0.2',
    'SLAB 5 × 2 × 0,2',
    'slab 5*2*0.2',
    'slab 5m x 2m x 200mm',
    '500x200x20 cm slab',
    'slab 5000x2000x200',
    'slab 5,000 x 2,000 x 200',
    'slab 5x2x200mm',
    'slab 5x2x20cm',
    'slab 200x2x5',
    'slab 5 by 2 by .2 metres',
    'slab 5x2 m, 200 thick',
    'slab five metres by two metres by two hundred millimetres',
    'slab 5 meter on 2 meter, thick 20 cm',
    'a 200mm slab 5m x 2m',
    '5 m slab, 2 m wide, 200 deep',
    'a slab 5 m long, 2 m wide and 200 thick',
    'slab length=5 width=2 thickness=0.2',
    'slab L 5m W 2m T 200',
    'floor panel five by two, thickness (150+50) mm',
    '*slab*\u00a0`5*2*0.2`',
  ])('%s', (text) => expect(changes(text)).toEqual(SLAB));

  it.each([
    [`slab 16' x 8' x 8"`, { length: 4876.8, width: 2438.4, thickness: 203.2 }],
    ['slab 16 ft x 8 ft x 8 in oiled steel', { thickness: 203.2 }],
    ['slab 16’6” x 8’ x 7½”', { length: 5029.2, thickness: 190.5 }],
    ['slab 5000x2000x200 in varnished timber', { thickness: 200 }],
    ['wall 2x6x0.2', { length: 2000, height: 6000 }],
    ['wall 3m wide 2.4m high 150 thick', { length: 3000, height: 2400, thickness: 150 }],
    ['beam 300x600 6m long', { length: 6000, width: 300, height: 600 }],
    ['beam 6 x 0.6 deep x 0.3 wide', { length: 6000, width: 300, height: 600 }],
    ['double tee 8.5 m long flange 3000x100 webs 250x300', { flange: [3000, 100], web: [250, 250, 300] }],
  ])('%s', (text, expected) => expect(changes(text)).toMatchObject(expected));
});

describe('conditions', () => {
  it.each([
    ['β=15°', { beta: 15 }],
    ['15° from vertical', { beta: 15 }],
    ['spread 60', { beta: 30 }],
    ['30°', { beta: 30 }],
    ['20-25 MPa', { strength: 20 }],
    ['C30', { 'strength.site': 30 }],
    ['5t anchors', { product: 'T-050' }],
    ['forklfit', { dynamic: 2.5 }],
    ['60° between the legs', { beta: 30 }],
    ['slings at 60 degrees to the horizontal', { beta: 30 }],
    ['weight 5,000 kg', { weight: 50 }],
    ['weighs 5,5 t', { weight: 55 }],
    ['0,500 t', { weight: 5 }],
    ['10000 lb', { weight: 45.359237 }],
    ['weight 2*25 KN', { weight: 50 }],
    ['25 N/mm²', { strength: 25 }],
    ['psi=1.5 fcu 25', { dynamic: 1.5, strength: 25 }],
    ['2no', { anchors: 2 }],
    ['2no lifters', { anchors: 2 }],
    ['four dog-bones', { anchors: 4, system: 'T-slot' }],
    ['beta 15 hbb', { beta: 15, system: 'HBB' }],
    ['n=2 no spreader', { bearing: 2, spreader: false }],
    ["we don't have a tilting table", { table: false }],
    ['without a spreader or compensating slings', { spreader: false, compensating: false }],
    ['the tilting table is broken', { table: false }],
    ['35 MPa by the time it gets to site', { 'strength.site': 35 }],
    ['35 MPa after a week', { 'strength.site': 35 }],
    ['fck 40 MPa', { 'strength.site': 40 }],
    ['40 MPa mix', { 'strength.site': 40 }],
    ['steel fibre concrete, steel chains', {}],
    ['forklift across the field', { dynamic: 4 }],
    ['pick and carry', { dynamic: 4 }],
    ['mark S_01', { mark: 'S_01' }],
    ['a spreader beam attached to 4 anchors', { spreader: true, anchors: 4 }],
    ['arrives flat', { siteTilt: true }],
    ['hbb or t-slot', { system: null }],
    ['hbb-short', { product: 'HBB-SHORT' }],
    ['on a lifting beam', { spreader: true }],
    ['lifting bolt, stainless steel, Rd thread', { system: 'HBB', finish: 'stainless', thread: 'Rd' }],
    ['oiled steel, not timber', { formwork: 'oiled steel' }],
    ['forklift on rough terrain', { dynamic: 4 }],
    ['4 x t 75 140', { anchors: 4, product: 'T-075-0140' }],
    ['mark S-01 no sketch', { mark: 'S-01', sketch: false }],
    ['beta 15 site beta 30', { beta: 15, 'beta.site': 30 }],
    ['35 MPa on site', { 'strength.site': 35 }],
    ['20 MPa at stripping, 40 MPa at 28 days', { 'strength.demould': 20, 'strength.site': 40 }],
    ['beta 15 at the plant and 30 on site', { 'beta.plant': 15, 'beta.site': 30 }],
    ['on site: beta 30, 35 MPa, telehandler', { 'beta.site': 30, 'strength.site': 35, 'dynamic.site': 4 }],
    ['site beta 30, 25 MPa', { 'beta.site': 30, strength: 25 }],
    [
      'window 1.2x1 at 2 m from the right, sill 0.9',
      { openings: [{ width: 1200, height: 1000, xFrom: 'right', x: 2000, yFrom: 'bottom', y: 900 }] },
    ],
    [
      'opening 1x1 centre at x=2 y=1',
      { openings: [{ width: 1000, height: 1000, xFrom: 'left', x: 1500, yFrom: 'bottom', y: 500 }] },
    ],
  ])('%s', (text, expected) => expect(changes(`slab 5x2x0.2 ${text}`)).toEqual({ ...SLAB, ...expected }));
});

describe('what must get a question and no result', () => {
  it.each([
    ['slab 5x2', /thick/],
    ['5x2x0.2', /slab, a wall or a beam/],
    ['slab 500x200x20', /units/],
    ['slab 600x240x18', /units/],
    ['slab 16x8x8in', /units/],
    ['slab 5x2x-0.2', /above zero/],
    ['slab 5x2x0.2x3', /three lengths/],
    ['slab 5x2 20 thick', /20 thick/],
    ['slab 5x2x0.2 250 thick', /more than one thickness/],
    ['slab 5x2x0.2 beta 15 spread 60', /more than one/],
    ['slab 5x2x0.2 sling angle 60', /three ways/],
    ['slab 5x2x0.2 50°', /three ways/],
    ['slab 5x2x0.2 beta -15', /-15/],
    ['slab 5x2x0.2 beta', /no value/],
    ['slab 5x2x0.2 beta 15 on site beta 30', /which value/],
    ['slab 5x2x0.2 zork 7', /zork 7/],
    ['slab 5x2x0.2 less than 25 MPa', /limit/],
    ['slab 5x2x0.2 n=0', /whole number/],
    ['slab 5x2x0.2 n=2.5', /whole number/],
    ['slab 5x2x0.2 n=4 2 anchors', /can't bear/],
    ['slab 5x2x0.2 weight 6', /unit/],
    ['slab 5x2x0.2 weight 5.000 kg', /thousands/],
    ['slab 5x2x0.2 weight 44 kN', /weighs 50 kN/],
    ['slab 5x2x0.2 weight (1/0) kN', /can't be sure/],
    [`slab 5x2x0.2 beta 15 ${'9'.repeat(330)} spread`, /can't be sure/],
    ['slab 5x2x0.2 not a forklift', /instead/],
    ['slab 5x2x0.2 T-075-0145', /T-075-0140/],
    ['wall 6x3x0.2 with a window', /where/],
    ['wall 6x3x0.2 window 1x1 at 5.5 m from the left, sill 1', /outside/],
    ['slab 5x2x0.2 6t anchors', /load on one anchor/],
    ['slab 5x2x0.2 carrying 5 t', /on top of/],
    ['slab 5x2x0.2 by helicopter', /dynamic factor/],
    ['slab 5x2x0.2 4 anchors, spreader in the factory, chains on site', /every stage/],
    ['slab 5x2x0.2 steel mould not oiled', /adhesion/],
    ['slab 5x2x0.2 one end heavier', /centre of gravity/],
    ['tapered beam 6x0.4x0.8', /plain rectangular/],
    ['wall 6x3x0.2 door 2.1x1 at 1 m from the left', /low door/],
    ['pipe 3 t', /area/],
    ['slab 5x2x0.2 30 kN per anchor', /one anchor/],
  ])('%s', (text, cause) => {
    const reply = ask(text);
    expect(reply.kind).toBe('question');
    expect(reply.text).toMatch(cause);
  });
});

describe('nothing is dropped in silence', () => {
  it.each([
    ['slab 5x2x0.2 for the school job please', 'I ignored: school, job.'],
    ['slab 5x2x0.2 6 ton', 'metric tonne'],
    ['slab 5x2x0.2 tilting table', 'Not used, as it does not bear on this design: tilting table'],
    ['slab 5x2x0.2 timber', 'taken as rough timber'],
    ['which bolts for lifting a slab 5x2x0.2', 'Throughbolts are not rated for lifting'],
    ['slab 5x2x0.2', 'Assumed: rough timber, 2 anchors, β 30°, 15 MPa, crane'],
  ])('%s', (text, words) => expect(ask(text).text).toContain(words));

  it('refuses more than 4,000 characters', () => {
    expect(ask('slab 5x2x0.2 '.padEnd(4000, '.')).kind).toBe('lift');
    expect(ask('slab 5x2x0.2 '.padEnd(4001, '.'))).toMatchObject({
      kind: 'refusal',
      text: expect.stringContaining('4,000'),
    });
  });
});

describe('look-up', () => {
  it.each([
    ['43842', ['43842']],
    ['t 75 140', ['43842', '43973', '61874']],
    ['T075-140 tv', ['43973']],
    ['T-050-0240-SS2', ['43238']],
    ['hbb m 20 x 140', ['45628', '45289', '45631']],
    ['what is 62957?', ['62957']],
    ['stainless rd24', ['62956', '62957']],
    ['43703, 43190', ['43703', '43190']],
    ['galvanised t-slot 450 kN', ['44571', '44572', '44573', '44574']],
  ])('%s', (text, numbers) => expect(ask(text).products.map((product) => product.productNumber)).toEqual(numbers));

  it('gives capacities and where they hold', () => {
    expect(ask('43842').text).toContain(
      'In slabs, edge ≥ 465 and spacing ≥ 550:\nFrom 180 mm thick: 38.6 kN at 15 MPa, 49.9 kN at 25, 59 kN at 35',
    );
    expect(ask('T-050-0150').text).toContain('never offer it');
  });

  it('offers the nearest for an unknown number, and still answers the known', () => {
    expect(ask('43841').text).toMatch(/no “43841”.*43840.*43842/);
    expect(ask('43841 43703')).toMatchObject({
      products: [{ productNumber: '43703' }],
      text: expect.stringContaining('no “43841”'),
    });
  });
});

describe('an aid that is named but may not be there', () => {
  it.each(['spreader is on another job', 'do I need a spreader?', 'we lent Dave the spreader'])('%s', (words) => {
    const reply = ask(`slab 5x2x0.2 4 anchors, ${words}`);
    expect(reply).toMatchObject({ anchors: 4, bearingAnchors: 2 });
    expect(reply.text).toMatch(/no spreader/);
  });
});
