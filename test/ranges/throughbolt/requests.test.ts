import { describe, expect, test } from 'vitest';
import { bolts } from '../../../src/ranges/fixing/catalog.js';
import { throughbolt } from '../../../src/ranges/throughbolt/index.js';
import { ask, bench, designations } from '../../support/assistant.js';
import { fieldsReadBack, optionsCanBeChosen, readsAs, stops, suggestionsHold } from './contract.js';

describe('reading', () => {
  fieldsReadBack(throughbolt, {
    excluded: [['M12'], ['m2 M12x110', 'M16x130']],
    concreteClass: ['C30/37'],
    barSpacing: [100, 150],
    product: [...new Set(bolts().flatMap((bolt) => bolt.names))],
  });

  readsAs(throughbolt, [
    ['design a bolt for 8 kN', { load: 8 }],
    ['tension 8 kN design a bolt', { tension: 8 }],
    ['design m2 tension 8 kN', { tension: 8 }],
    ['design tension 8 kN, shear 5 kN', { tensionEd: 8, shear: 5 }],
    ['tension 8 kN, shear 5 kN, ULS', { tensionEd: 8, shearEd: 5 }],
    ['8 kN design tension 5 kN factored shear', { tensionEd: 8, shearEd: 5 }],
    ['tension: 4kN (ULS) shear: 3kN (SLS)', { tensionEd: 4, shear: 3 }],
    ['tension 4 kN not factored', { tension: 4 }],
    ['N_Ed=40 V_Ed=20', { tensionEd: 40, shearEd: 20 }],
    [
      'bolt a 15mm plate to a 180 thick wall, 90 from the edge, pulling 600 kg',
      { tension: 6, fixture: 15, thickness: 180, edge: 90 },
    ],
    ['100 edge 200 thick 12 plate', { edge: 100, thickness: 200, fixture: 12 }],
    [
      '2no M12 bolts at 150 centres 10kN shear wind',
      { bolts: 2, product: 'M12', spacing: 150, shear: 10, variable: true },
    ],
    ['2 bolts at 100, 5 kN each tension', { bolts: 2, spacing: 100, tension: 5, each: true }],
    ['4 bolts one at each corner, 150 c/c', { bolts: 4, inRow: false, spacing: 150 }],
    ['plate 200x200x12', { fixture: 12 }],
    ['through 45 timber', { fixture: 45, timberFixture: true }],
    ['in a corner, edge 100', { edge: 100, secondEdge: 100 }],
    ['H10@125', { barDiameter: 10, barSpacing: 125 }],
    ['not cracked, no seismic, no shear', { uncracked: true, shear: null, shearEd: null }],
  ]);

  stops([
    ['bolt tension 5 kN cracked', 'refusal', /non-cracked concrete only/],
    ['bolt tension 5 kN in the ceiling', 'refusal', /counts as cracked/],
    ['bolt hanging 300 kg from the slab', 'refusal', /counts as cracked/],
    ['bolt tension 5 kN C16/20', 'refusal', /weaker than C20\/25/],
    ['bolt tension 5 kN seismic', 'refusal', /static loads only/],
    ['bolt tension 5 kN in brick', 'refusal', /masonry/],
    ['throughbolt lifting point 10 kN', 'refusal', /not rated for lifting/],
    ['bolt tension 5 kN in the top of a 200 wall', 'refusal', /opposite edges/],
    ['bolt tension 5 kN beam 300 wide', 'refusal', /opposite edges/],
    ['bolt tension 5 kN edges 100 and 100 opposite', 'refusal', /opposite edges/],
    ['bolt tension 5 kN, 100 from both edges', 'refusal', /opposite edges/],
    ['2 bolts spacing 100 at right angles to the edge, shear 3 kN', 'refusal', /layout/],
    ['3 bolts tension 5 kN', 'refusal', /layout/],
    ['4 bolts in a row spacing 100 tension 5 kN', 'refusal', /layout/],
    ['M20x130 tension 5 kN', 'refusal', /no performance data/],
    ['2 bolts tension 5 kN', 'question', /spacing/],
    ['bolt tension 8', 'question', /needs a unit/],
    ['bolt 8 kN, shear 3 kN', 'question', /Which way/],
    ['bolt shear 3 kN timber sole plate', 'question', /How thick is the fixture/],
    ['bolt tension 5 kN, design tension 8 kN', 'question', /both a design and an unfactored/],
  ]);
});

describe('replies', () => {
  test('offers the shortest of each size, with its conditions', () => {
    const reply = ask('bolt tension 8 kN');
    expect(designations(reply)).toEqual(['m2 M12x110', 'm2 M16x130', 'm2 M20x160']);
    expect(reply.options[0].utilisation).toBeCloseTo(11.2 / 16);
    expect(reply.view.answer).toMatch(/non-cracked C20\/25, dry interior · concrete ≥ 140 thick · no edge within 204/);
  });

  test('wind is factored by 1.5', () => expect(ask('bolt tension 8 kN wind').tensionKN).toBe(12));

  test('a load with no direction must pass both ways', () => {
    expect(designations(ask('bolt tension 2.5 kN'))[0]).toBe('m2 M6x65');
    expect(designations(ask('bolt for 2.5 kN'))[0]).toBe('m2 M8x80');
  });

  test('the length comes from the fixture and what lies under it', () => {
    expect(designations(ask('M12 tension 5 kN fixture 20 grout 15'))).toEqual(['m2 M12x145']);
    expect(designations(ask('M20 bolt tension 5 kN fixture 17'))).toEqual([]);
    expect(designations(ask('bolt tension 5 kN through 45 timber'))[0]).toBe('m2-C M8x165');
  });

  test('M10x60 is given only when named', () => {
    expect(designations(ask('M10 bolt tension 2 kN'))).toEqual(['m2 M10x95']);
    expect(ask('M10x60 tension 2 kN').text).toMatch(/neighbour can take over/);
  });

  test('a named bolt with no load gives what it can carry', () => {
    const reply = ask('m2 M12x125 C30/37 thickness 200');
    expect(reply.view.verdict).toBe('open');
    expect(reply.view.answer).toContain('design: 18.72 kN tension or 19.2 kN shear');
  });

  test('outdoors gets the load and no bolt', () => {
    const reply = ask('bolt tension 5 kN outdoors');
    expect(reply.options).toEqual([]);
    expect(reply.view.answer).toMatch(/dry interior use only.*7 kN/);
  });

  test('bolts for lifting an element get the lifting answer', () => {
    const reply = ask('throughbolts to lift a slab 5x2x0.2');
    expect(reply.kind).toBe('lift');
    expect(reply.text).toMatch(/not rated for lifting/);
  });

  test('a thread revises, and a whole request starts afresh', () => {
    const say = bench().thread('bolt design tension 8 kN');
    expect(designations(say('edge 60'))).toEqual(['m2 M10x95']);
    expect(say('make it 5 kN').tensionKN).toBe(7);
    expect(say('that is a design load').tensionKN).toBe(5);
    expect(say('bolt shear 2 kN').view.figure.edges).toEqual([]);
  });

  test('a look-up gives what the installer needs', () => {
    const { text } = ask('3201212');
    for (const fact of ['Ø12 × 90', '50 Nm', 'spanner 19', 'Ø14', '≥ 140 thick', 'edge ≥ 80', '11.43 kN', '13.71 kN'])
      expect(text).toContain(fact);
  });

  test.each([
    ['M12x125', ['3201212', '3211212']],
    ['m2-C M12x125', ['3211212']],
    ['throughbolt M6', ['3200606', '3200608']],
    ['hbb m16x220', ['43711', '45754', '43712']],
    ['M16x220', ['43711', '45754', '43712', '1471622']],
  ])('looks up “%s”', (text, numbers) =>
    expect(ask(text).products.map((product) => product.productNumber)).toEqual(numbers),
  );

  suggestionsHold([
    'bolt VEd=12kN edge 80 thickness 200',
    'bolt design tension 60 kN',
    'bolt design tension 4 kN edge 30',
    'bolt shear 5 kN plate 15 on 25 grout',
    'M10 tension 10 kN',
    '2 bolts spacing 50, edges 60 and 60, 110 thick, tension 20 kN, shear 25 kN',
    'bolt tension 5 kN outdoors',
  ]);
  optionsCanBeChosen(['bolt tension 3 kN', 'bolt tension 3 kN fixture 90']);
});
