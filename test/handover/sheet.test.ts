import fc from 'fast-check';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import type { Handover } from '../../src/assistant/api.js';
import { renderPdf, renderSketch } from '../../src/handover/index.js';
import { PAGE } from '../../src/handover/sheet/page.js';
import { sheetPages } from '../../src/handover/sheet/sheet.js';
import { ask, ENGINEER, MAIN } from '../support/assistant.js';
import { design, FAILING, faults, OVERHUNG, REQUESTS, withView, wordsOf } from './designs.js';
import { LIFT_REQUESTS } from './lifts.js';

interface Piece {
  str: string;
  width: number;
  height: number;
  transform: number[];
}

/** Spaces are ignored, since a PDF keeps positions and not words. */
const squeezed = (text: string): string => text.replace(/\s/g, '');

async function read(
  handover: Handover,
): Promise<{ text: string; pages: { size: number[]; pieces: Piece[]; text: string }[] }> {
  const pdf = await getDocumentProxy(new Uint8Array(await renderPdf(handover)));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const pieces = (await page.getTextContent()).items as Piece[];
    pages.push({ size: page.view, pieces, text: squeezed(pieces.map(({ str }) => str).join('')) });
  }
  await pdf.destroy();
  return { pages, text: pages.map(({ text }) => text).join('') };
}

async function expectToHold(handover: Handover, phrases: string[]): Promise<string> {
  const { text } = await read(handover);
  expect(phrases.filter((phrase) => !text.includes(squeezed(phrase)))).toEqual([]);
  return text;
}

describe('the sheet holds', () => {
  it('everything about the main request', async () => {
    const handover = design(MAIN, { mark: 'S-01', ref: { number: 12, revision: 3 }, at: Date.UTC(2026, 2, 4, 9, 30) });
    await expectToHold(handover, [
      'Mark S-01',
      '#12, revision 3',
      'Author foreman (U1)',
      'Date 2026-03-04 09:30 UTC',
      `Catalogue version ${handover.catalogVersion}`,
      'Length 5000 mm Stated',
      'Concrete strength 15 MPa Assumed',
      'FZ = (FG + Fadh) × z / n',
      '= (50 + 2 × 10) × 1.04 / 2',
      'Demould 36.4 kN 38.6 kN 94.4% OK, decides',
      'Transport 33.8 kN 38.6 kN 87.6% OK',
      'Reinforcement mesh 2 × 160 mm²/m',
      'Order numbers 2 × T-075-0140 (no. 43842)',
      'can tip',
      'left end 1035 3965 5000',
      // The check values of the handling rules.
      '0.635 MPa',
      '1.101 MPa',
      '7.136 t',
      '= 1465 / sin 15° 5661 mm',
      "the crane's chart",
      'Nobody has marked this revision as checked',
    ]);
  });

  it.each(REQUESTS)('every step, source, reason and warning of: %s', async (request) => {
    const handover = design(request);
    const { working, reasons, warnings, installation, answer } = handover.view;
    const steps = working.flatMap((group) => group.steps);
    const { pages, text } = await read(handover);
    // Cells are written a line at a time across a row, so a wrapped cell is looked for word by word.
    const words = [answer, ...reasons, ...warnings, ...installation.map((entry) => entry.text)]
      .concat(
        steps.flatMap(({ name, symbol, formula = '', numbers = '', source }) => [
          name,
          symbol,
          formula,
          numbers,
          source,
        ]),
      )
      .flatMap((phrase) => phrase.toLowerCase().replace(/[_^]/g, '').split(' '));
    expect(words.filter((word) => !text.toLowerCase().replace(/[_^]/g, '').includes(word))).toEqual([]);
    for (const [i, page] of pages.entries()) {
      expect(page.size.map(Math.round)).toEqual([0, 0, 595, 842]);
      expect(page.text).toContain(`Page${i + 1}of${pages.length}`);
      expect(Math.max(...page.pieces.map(({ transform, width }) => transform[4] + width))).toBeLessThan(555);
    }
  });

  it.each([MAIN, OVERHUNG, 'wall 6x3x0.2'])(
    "the card's conditions and plan, on its first page: %s",
    async (request) => {
      const handover = design(request);
      const { onlyIf, lead } = handover.view.card;
      const { pages } = await read(handover);
      expect([...onlyIf, ...lead]).not.toEqual([]);
      for (const text of [...onlyIf, ...lead]) expect(pages[0].text).toContain(squeezed(text));
      for (const { text } of pages) expect(text.includes('MAYCRACK')).toBe(request === OVERHUNG);
    },
  );

  it('the sign-off, notes and a channel default', async () => {
    const base = design(MAIN, { checked: { by: ENGINEER, at: Date.UTC(2026, 2, 5) }, notes: ['Ignored: “my_word”'] });
    const inputs = [{ label: 'Formwork', text: 'oiled steel', origin: 'default' as const }];
    await expectToHold(withView(base, { inputs }), [
      'Checked by engineer (U2) 2026-03-05 00:00 UTC',
      'Ignored: “my_word”',
      'Formwork oiled steel Channel default',
    ]);
  });

  it('a hold, on every page', async () => {
    const { pages } = await read(
      design(FAILING, {
        holds: [
          { number: 1, kind: 'edited', quote: '', author: { id: 'U1', name: 'foreman' }, at: 0, revision: 1, keys: [] },
        ],
      }),
    );
    expect(pages[0].text).toContain(squeezed('The message behind revision 1 was edited'));
    expect(pages[0].text).not.toMatch(/Whatwouldwork|Onlyif/);
    for (const { text } of pages) expect(text).toContain(squeezed('ON HOLD: DO NOT USE'));
  });

  it('what is still needed when there is no product or sketch', async () => {
    const text = await expectToHold(design('slab 50 kN, area 10 m2, n=2'), ['NOT A FINISHED DESIGN', 'Still needed']);
    expect(text).not.toContain('Sketch');
  });

  it("users' text as they typed it", async () => {
    const author = { id: 'U7', name: 'Żółć Ø (x) \\ Ж' };
    await expectToHold(design(MAIN, { mark: 'F_G <b>^2 ) Tj', author }), ['F_G <b>^2 ) Tj', author.name]);
  });

  it('a mark that looks like a symbol, as it was typed', async () => {
    const inputs = [{ key: 'mark', label: 'Mark', text: 'S_01', origin: 'stated' as const }];
    const { text } = await read(withView(design(MAIN, { mark: 'S_01' }), { inputs }));
    expect(text).toContain('MarkS_01');
    expect(text).not.toContain('S01');
  });

  it('a letter that an earlier picture used only as part of another', async () => {
    await renderSketch(design(MAIN, { mark: 'ΆΫЙ' }));
    await expectToHold(design(MAIN, { mark: 'ΑΥИ' }), ['ΑΥИ']);
  });

  it('a note longer than a page, whole', async () => {
    const { text } = await read(design(MAIN, { notes: ['ж'.repeat(9000)] }));
    expect(text.match(/ж/g)).toHaveLength(9000);
  });
});

it('sets subscripts smaller and lower', async () => {
  const pieces = (await read(design(MAIN))).pages.flatMap((page) => page.pieces);
  const i = pieces.findIndex(({ str }) => str === 'R,adm');
  const [symbol, subscript] = [pieces[i - 1], pieces[i]];
  expect(symbol.str).toBe('N');
  expect(subscript.height).toBeLessThan(symbol.height);
  expect(subscript.transform[5]).toBeLessThan(symbol.transform[5]);
});

it('keeps each row on one page, under its heading', async () => {
  const inputs = Array.from({ length: 50 }, (_, i) => ({
    label: 'Row',
    text: `<${i}: ${'word '.repeat(7 * (i % 9))}:${i}>`,
    origin: 'stated' as const,
  }));
  const pages = (await read(withView(design(MAIN), { inputs }))).pages.filter(({ text }) => /<\d+:|:\d+>/.test(text));
  expect(pages.length).toBeGreaterThan(2);
  for (const { text } of pages) {
    expect(text).toContain('InputValueOrigin');
    expect(text.match(/(?<=<)\d+(?=:)/g)).toEqual(text.match(/(?<=:)\d+(?=>)/g));
  }
});

it('never leaves the sign-off on a page without some of the design', async () => {
  const fixings = [2, 6, 12, 25, 90].flatMap((load) => [
    `bolt ${load} kN pull, C25/30, concrete 250 thick`,
    `4 bolts ${load} kN pull, 5 kN shear, C30/37, concrete 300 thick, edge 150, spacing 200`,
    `hold-down uplift ${load} kN wind C24`,
    `bracket purlin uplift ${load} kN, wind`,
  ]);
  const requests = [...REQUESTS, ...fixings, ...fc.sample(LIFT_REQUESTS, { seed: 12, numRuns: 40 })];
  const designs = requests.flatMap((text) => ask(text).handover ?? []);
  // With no sketch, each further note moves the end of the sheet a line down its page.
  const bare = design('slab 50 kN, area 10 m2, n=2');
  const noted = Array.from({ length: 55 }, (_, n) => ({ ...bare, notes: Array(n).fill('A note') }));
  expect(new Set(designs.map(({ view }) => view.kind)).size).toBe(3);
  for (const handover of [...designs, ...noted]) {
    const { items, insets } = (await sheetPages(handover)).at(-1);
    const closing = items.find(({ text }) => text?.endsWith('What was not checked'));
    const above = items.filter(({ type, y }) => type === 'label' && y > PAGE.top && y < closing.y);
    expect(wordsOf(items)).toMatch(/Sign-off.*Responsible engineer/);
    expect(above.length + insets.length).toBeGreaterThan(0);
  }
}, 60_000);

it('lets no text overlap or leave the page, whatever people typed', async () => {
  const typed = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 80, size: 'max' }), fc.lorem({ maxCount: 80 }));
  const designs = fc.constantFrom(...REQUESTS.map((request) => design(request)));
  await fc.assert(
    fc.asyncProperty(designs, typed, typed, fc.array(typed, { maxLength: 4 }), async (base, mark, name, notes) => {
      const author = { id: 'U1', name };
      for (const { items } of await sheetPages({
        ...base,
        mark,
        author,
        checked: { by: author, at: 0 },
        notes,
        holds: [{ number: 1, kind: 'news', quote: notes.join(' '), author, at: 0, revision: 1, keys: [] }],
      }))
        expect(faults(items, PAGE.width - 40, PAGE.height - 25)).toEqual([]);
    }),
    { seed: 5, numRuns: 30 },
  );
});
