import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Handover } from '../../src/assistant/api.js';
import { boundsOf, COLOURS, type Item } from '../../src/core/drawing/drawing.js';
import { sketchOf } from '../../src/handover/sketch.js';
import { MAIN } from '../support/assistant.js';
import {
  BOLT,
  CORNER,
  design,
  FAILING,
  FIGURES,
  faults,
  labelsOf,
  REQUESTS,
  WALL,
  withView,
  wordsOf,
} from './designs.js';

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

  it('and the check sees both faults', async () => {
    const [label] = labelsOf((await sketch(design(MAIN))).items);
    expect(faults([label, { ...label, x: label.x + 5 }], 380, 100)).toHaveLength(1);
    expect(faults([{ ...label, x: 370 }], 380, 100)).toHaveLength(1);
  });
});

describe('a lift', () => {
  it('gives its size, edge distances, spacing, angle and loads', async () => {
    // 0.207 × 5000 = 1035 from each end; (50 + 20) × 1.04 / 2 = 36.4 kN.
    const shown = await texts(MAIN);
    expect(shown).toEqual(expect.arrayContaining(['5000', '2000', '200', '1035', '2930', '1000', 'β 15°']));
    expect(shown.filter((text) => text === '36.4 kN')).toHaveLength(2);
  });

  it('is to scale', async () => {
    const { items } = await sketch(design(MAIN));
    const [side, plan] = filled(items, COLOURS.concrete).map(boundsOf);
    expect(side.width / side.height).toBeCloseTo(25);
    expect(plan.width / plan.height).toBeCloseTo(2.5);
    const anchor = filled(items, COLOURS.blue).find(({ type }) => type === 'circle');
    expect((anchor.x - side.x) / side.width).toBeCloseTo(0.207);
  });

  it.each([0, 15, 30, 45])('draws its outer sling at β %i°', async (beta) => {
    const { items } = await sketch(design(`slab 5x2x0.2 n=2 beta ${beta}`));
    const [foot, top] = items.find((item) => item.type === 'path' && item.stroke === COLOURS.blue).points;
    expect((Math.atan2(top.x - foot.x, foot.y - top.y) * 180) / Math.PI).toBeCloseTo(beta);
  });

  it('puts the larger load at the anchor nearer the centre of gravity', async () => {
    // Arms of 3 m and 1.5 m: the right anchor takes twice what the left does.
    const { items } = await sketch(design('beam 8x0.4x0.6 anchors at 1 and 5.5 m from the left'));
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

  it('gives equal spacings once', async () => {
    // (20000 − 2 × 4140) / 3
    expect(await texts('beam 20x0.4x0.8 4 anchors spreader beta 0 strength 35')).toContain('3 × 3906.7');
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
    for (const words of [wordsOf(items), alt]) expect(words).toContain('Design #12 · revision 3 · S_01');
    expect(alt).toContain('2 × T-075-0140. 36.4 kN per anchor at demoulding');
  });

  it('says in words that a design fails', async () => {
    const { items, alt } = await sketch(design(FAILING));
    for (const words of [wordsOf(items), alt]) expect(words).toMatch(/DOES NOT PASS.*do not cast anchors in/);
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

  it('spells characters that the font lacks and drops those that reorder text', async () => {
    expect(wordsOf((await sketch(design(MAIN, { mark: '板\u202e-01' }))).items)).toContain('[U+677F]-01');
  });
});
