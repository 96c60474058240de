import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Handover } from '../../src/assistant/api.js';
import { boundsOf, COLOURS, type Item } from '../../src/core/drawing/drawing.js';
import { sketchOf } from '../../src/handover/sketch.js';
import { rigOf } from '../../src/ranges/lifting/sketch/rig.js';
import { riggingView } from '../../src/ranges/lifting/sketch/rigging.js';
import { openStore } from '../../src/store/store.js';
import { ask, bench, MAIN } from '../support/assistant.js';
import {
  BOLT,
  CORNER,
  design,
  FAILING,
  FIGURES,
  faults,
  labelsOf,
  OVERHUNG,
  REQUESTS,
  WALL,
  withView,
  wordsOf,
} from './designs.js';
import { LIFT_REQUESTS } from './lifts.js';

async function sketch(handover: Handover) {
  const picture = await sketchOf(handover);
  if (!picture) throw new Error('No sketch');
  return picture;
}

async function expectLegible(handover: Handover) {
  const { items, width, height, alt } = await sketch(handover);
  expect(faults(items, width, height)).toEqual([]);
  expect(width).toBe(380);
  expect(wordsOf(items) + alt).not.toMatch(/NaN|undefined|Infinity/);
  expect(alt.length).toBeLessThanOrEqual(1000);
}

const texts = async (request: string) => labelsOf((await sketch(design(request))).items).map(({ text }) => text);
const words = async (request: string) => wordsOf((await sketch(design(request))).items);
const filled = (items: Item[], fill: string): Item[] =>
  items.filter((item) => item.type !== 'label' && item.fill === fill);

describe('no label overlaps another or leaves the picture', () => {
  it.each(REQUESTS)('%s', (request) => expectLegible(design(request)));

  it.each(FIGURES)('any %s', async (_, figures) => {
    const base = design(MAIN);
    const marks = fc.string({ unit: 'grapheme', maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(figures, marks, (figure, mark) =>
        expectLegible(
          withView({ ...base, mark }, { kind: figure.type === 'load-path' ? 'timber' : figure.type, figure }),
        ),
      ),
      { seed: 5, numRuns: 300 },
    );
  });

  it('any lift that a yard asks for', async () => {
    const designs = fc.sample(LIFT_REQUESTS, { seed: 12, numRuns: 200 }).flatMap((text) => ask(text).handover ?? []);
    expect(designs.filter(({ view }) => view.verdict === 'pass').length).toBeGreaterThan(60);
    for (const each of designs) await expectLegible(each);
  }, 60_000);

  it('and the check sees both faults', async () => {
    const [label] = labelsOf((await sketch(design(MAIN))).items);
    expect(faults([label, { ...label, x: label.x + 5 }], 380, 100)).toHaveLength(1);
    expect(faults([{ ...label, x: 370 }], 380, 100)).toHaveLength(1);
  });
});

describe('a lift', () => {
  it('gives its anchors from named edges, and its slings', async () => {
    // 0.207 × 5000 = 1035 from each end; 1465 / sin 15° = 5661 and 1465 / tan 15° = 5468.
    expect(await texts(MAIN)).toEqual(
      expect.arrayContaining([
        'left end',
        '1035',
        '3965',
        '5000',
        'near side',
        '1000',
        '2000',
        'at most 15°',
        'legs ≥ 5.7 m',
        '≥ 5.5 m',
      ]),
    );
    // (50 + 20) × 1.04 / 2 = 36.4 kN; 70 / 9.81 = 7.14 t.
    expect(await words(MAIN)).toMatch(/13 mm grade 8 chain.*7\.2 t.*36\.4 kN per anchor/);
  });

  it("gives the recess, clutch and bars of Terwa's sheet", async () => {
    expect(await words(MAIN)).toMatch(/head 15 below the surface.*radius 59.*10 t clutch.*Mesh 2 × 160/);
    expect(await words(MAIN)).not.toContain('Angled');
    expect(await words(WALL)).toMatch(/Edge bars.*stirrups.*Angled-pull bar/);
  });

  it('is to scale', async () => {
    const { items } = await sketch(design(MAIN));
    const [plan] = filled(items, COLOURS.concrete).map(boundsOf);
    expect(plan.width / plan.height).toBeCloseTo(2.5);
    const anchor = filled(items, COLOURS.blue).find(({ type }) => type === 'circle');
    expect((anchor.x - plan.x) / plan.width).toBeCloseTo(0.207);
  });

  it.each([0, 15, 30, 45])('draws its outer sling at β %i°', async (beta) => {
    const items = riggingView(design(`slab 5x2x0.2 n=2 oiled steel beta ${beta}`).view.figure);
    const [foot, top] = items.find((item) => item.type === 'path' && item.stroke === COLOURS.blue).points;
    expect((Math.atan2(top.x - foot.x, foot.y - top.y) * 180) / Math.PI).toBeCloseTo(beta);
  });

  it.each([
    ['slab 4x3x0.25 3 anchors', { legs: 3, sheaves: 0, beams: 0 }],
    ['slab 4x2x0.2 4 anchors', { legs: 4, sheaves: 0, beams: 0 }],
    ['slab 5x2.4x0.2 4 anchors compensating slings', { legs: 4, sheaves: 2, beams: 0 }],
    ['slab 5x2.4x0.2 5 anchors compensating slings', { legs: 4, sheaves: 2, beams: 0 }],
    ['round slab diameter 2400 thickness 200, 4 anchors, compensating slings', { legs: 4, sheaves: 2, beams: 0 }],
    ['round slab diameter 3000 thickness 200, n=8, spreader', { legs: 8, sheaves: 7, beams: 1 }],
    ['wall 8x3x0.2 tilting table n=4 spreader', { legs: 4, sheaves: 0, beams: 1 }],
    ['slab 6x2.4x0.2 n=6 spreader', { legs: 6, sheaves: 5, beams: 1 }],
  ])('rigs %s', (request, expected) => {
    const { legs, sheaves, beams } = rigOf(design(request).view.figure);
    expect({ legs: legs.length, sheaves: sheaves.length, beams: beams.length }).toEqual(expected);
  });

  it("gives a round slab's anchors from its centre and rim", async () => {
    // 0.7 × 1200 = 840.
    expect(await words('round slab diameter 2400 thickness 200, 3 anchors')).toContain(
      '840 from the centre and 360 from the rim',
    );
  });

  it('says how a wall is raised', async () => {
    expect(await words('wall 4x2x0.2 oiled steel 25 MPa')).toMatch(/swivel.*tilt it up from flat.*lifting loop/);
    expect(await words(WALL)).toContain('never laid flat');
    expect(await words(WALL)).not.toContain('tilt it up');
  });

  it('draws an earlier design as it was given, with no gear that it never had', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'anchorbot-sketch-'));
    copyFileSync('test/fixtures/format-2.db', join(folder, 'old.db'));
    const { send, store } = bench({ store: openStore(join(folder, 'old.db')) });
    onTestFinished(() => {
      store.close();
      rmSync(folder, { recursive: true });
    });
    const { handover } = send('show 1');
    await expectLegible(handover);
    const shown = wordsOf((await sketch(handover)).items);
    expect(shown).toMatch(/2093 4185.*2 × T-100-0340.*71\.55 kN per anchor/);
    expect(shown).not.toMatch(/chain|legs ≥|Only if|at most/);
  });

  it('puts the larger load at the anchor nearer the centre of gravity', async () => {
    // Arms of 3 m and 1.5 m: the right anchor takes twice what the left does.
    const { items } = await sketch(design(OVERHUNG));
    const loads = labelsOf(items).filter(({ text }) => /^[\d.]+ kN$/.test(text));
    const [left, right] = loads.toSorted((a, b) => a.x - b.x).map(({ text }) => Number.parseFloat(text));
    expect(right / left).toBeCloseTo(2);
    expect(wordsOf(items)).toContain('spreader');
  });

  it('letters and places each opening, with y up from the foot', async () => {
    const { items } = await sketch(design(WALL));
    expect(wordsOf(items)).toContain('B Opening 1200 × 1200: 3500 from left, 900 from foot');
    expect((await texts(WALL)).filter((text) => text === 'A' || text === 'B')).toHaveLength(4);
    const [wall] = filled(items, COLOURS.concrete).map(boundsOf);
    const [door] = filled(items, COLOURS.paper).map(boundsOf);
    expect(door.y + door.height).toBeCloseTo(wall.y + wall.height);
    expect(door.height / wall.height).toBeCloseTo(0.7);
  });

  it.each(REQUESTS)('is written large enough for a phone: %s', async (request) => {
    const sizes = labelsOf((await sketch(design(request))).items).map(({ size }) => size);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(12);
  });
});

describe('a bolt fixing', () => {
  it('gives its edge, thickness, fixture and design loads', async () => {
    // 1.4 × 8 and 1.4 × 5.
    expect(await texts(BOLT)).toEqual(
      expect.arrayContaining(['100', '200', 'fixture 12', 'tension 11.2 kN', 'shear 7 kN']),
    );
  });

  it('gives both edges of a corner, the spacing and the gap', async () => {
    expect(await texts(CORNER)).toEqual(expect.arrayContaining(['150', 'edge 220', '200', 'spacing 200', 'gap 15']));
  });

  it('draws the edge distance and the thickness to one scale', async () => {
    const { items } = await sketch(design(BOLT));
    const [plan, section] = filled(items, COLOURS.concrete).map(boundsOf);
    const bolt = items.find(({ type }) => type === 'circle');
    expect((bolt.x - plan.x) / section.height).toBeCloseTo(100 / 200);
  });
});

it('gives each link of a load path its utilisation, or says that it was not checked', async () => {
  const links = [
    { name: 'Nails', detail: '', utilisation: 0.5 },
    { name: 'Bolt', detail: '', utilisation: 1.0004 },
    { name: 'Stud', detail: '' },
  ];
  const { items } = await sketch(
    withView(design(MAIN), { kind: 'timber', figure: { type: 'load-path', load: 'Uplift', links } }),
  );
  expect(wordsOf(items)).toContain('Uplift Nails 50% Bolt 100.1% fails Stud not checked');
});

describe('the heading', () => {
  it('names the design, its revision and its mark', async () => {
    const { items, alt } = await sketch(design(MAIN, { ref: { number: 12, revision: 3 }, mark: 'S_01' }));
    for (const said of [wordsOf(items), alt]) expect(said).toContain('Design #12 · revision 3 · S_01');
    expect(alt).toMatch(/2 × T-075-0140 in the top face. Anchors at 1035, 3965 .*36.4 kN per anchor at demoulding/);
  });

  it('says in words that a design fails', async () => {
    const { items, alt } = await sketch(design(FAILING));
    for (const said of [wordsOf(items), alt]) expect(said).toMatch(/DOES NOT PASS.*do not cast anchors in/);
    expect(wordsOf((await sketch(design(MAIN))).items)).not.toContain('DOES NOT PASS');
  });

  it('says when the message behind it was edited', async () => {
    expect(
      wordsOf(
        (
          await sketch(
            design(MAIN, {
              holds: [
                {
                  number: 1,
                  kind: 'edited',
                  quote: '',
                  author: { id: 'U1', name: 'foreman' },
                  at: 0,
                  revision: 1,
                  keys: [],
                },
              ],
            }),
          )
        ).items,
      ),
    ).toMatch(/ON HOLD.*was edited/s);
    expect(wordsOf((await sketch(design(MAIN))).items)).not.toContain('ON HOLD');
  });

  it('gives the conditions, but none while the design is on hold', async () => {
    expect(await words(MAIN)).toMatch(/Only if:.*15 MPa.*varnished timber.*5\.7 m/);
    const { send, thread } = bench();
    thread(MAIN)('one of the anchors is bent');
    const held = wordsOf((await sketch(send('show 1').handover)).items);
    expect(held).toMatch(/ON HOLD.*anchors is bent/);
    expect(held).not.toContain('Only if');
  });

  it('gives the plan that works, and says that it is not the one drawn', async () => {
    const shown = await words('wall 6x3x0.2');
    expect(shown).toMatch(/DOES NOT PASS.*tilting table.*Drawn as it stands/);
    expect(shown).not.toMatch(/clutch|chain/);
  });

  it('is not green when the element may crack', async () => {
    const { items } = await sketch(design(OVERHUNG));
    expect(wordsOf(items)).toContain('PASSES, BUT MAY CRACK');
    expect(filled(items, COLOURS.green)).toEqual([]);
  });

  it('spells characters that the font lacks and drops those that reorder text', async () => {
    expect(wordsOf((await sketch(design(MAIN, { mark: '板\u202e-01' }))).items)).toContain('[U+677F]-01');
  });
});
