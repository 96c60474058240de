/** FUZZ_RUNS and FUZZ_SEED make a longer or a different run. */
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { looksLikeSchedule } from '../../src/schedule/index.js';
import { cellsIn, FONTS, richRun, rowsIn, sheetsIn, stylesPart } from './read/support.js';
import { PLANT, PLANT_CELLS, type Ran, run, sheetXml, workbookParts, xlsx, zip } from './support.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 100);
const options = { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1), timeout: 10_000 };
const TIME_LIMIT = 30_000 + numRuns * 200;

const TOKENS = [
  ...'slab wall beam spreader total Length Qty Mark mm cm m t kg x 0 1 2 15 200 5000 0.2 1,5 5.000 1e308 -3 1/0 (2*3) #REF! =A1 β ° site no ½ ５'.split(
    ' ',
  ),
  ...[
    '"',
    "'",
    ',',
    ';',
    '\t',
    '\n',
    '\r',
    ' ',
    '    ',
    '|',
    '```',
    '---',
    '\f',
    '8"',
    '\uFEFF',
    'oiled steel',
    'window 1x1',
  ],
];
const token = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...TOKENS) },
  { weight: 1, arbitrary: fc.string({ unit: 'grapheme', maxLength: 3 }) },
);
const junk = fc.array(token, { maxLength: 4 }).map((tokens) => tokens.join(''));
const splices = fc.array(fc.tuple(fc.nat(), fc.nat(6), junk), { minLength: 1, maxLength: 5 });

function spliced(text: string, edits: [number, number, string][]): string {
  return edits.reduce(
    (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
    text,
  );
}

function expectSound({ kind, text, rows, order, files }: Ran): void {
  expect(files).toHaveLength(kind === 'schedule' ? 3 : 0);
  expect([text, ...files.slice(0, 2).map((file) => file.content)].join('\n')).not.toMatch(
    /NaN|Infinity|undefined|\[object|I failed on/,
  );
  const wanted = rows.flatMap((row) => row.order.map((line) => line.quantity * (row.quantity ?? Number.NaN)));
  expect(order.every((line) => Number.isInteger(line.quantity) && line.quantity > 0)).toBe(true);
  expect(order.reduce((sum, line) => sum + line.quantity, 0)).toBe(wanted.reduce((sum, count) => sum + count, 0));
  for (const row of rows)
    expect(row.status === 'pass' ? (row.best?.utilisation ?? 2) <= 1 + 1e-9 : !row.order.length).toBe(true);
}

it('accounts for every row, whatever its cells hold', { timeout: TIME_LIMIT }, async () => {
  const [header = [], ...bodies] = PLANT_CELLS;
  const row = fc.tuple(
    fc.constantFrom(...bodies),
    fc.array(fc.tuple(fc.integer({ min: 1, max: 10 }), junk), { maxLength: 3 }),
  );
  const form = fc.constantFrom(',', ';', '\t', 'xlsx');
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 6 }), form, async (rows, separator) => {
    const cells = rows.map(([body, edits], i) => Object.assign([...body], { 0: `R${i}` }, Object.fromEntries(edits)));
    const line = (own: string[]): string => own.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator);
    const ran = await run(separator === 'xlsx' ? xlsx([header, ...cells]) : [header, ...cells].map(line).join('\r\n'));
    expectSound(ran);
    const [results] = await sheetsIn(ran.files[2]?.content ?? '');
    const marks = results?.rows.slice(1, 1 + cells.length).map((own) => own.cells[1]);
    expect(marks?.sort()).toEqual(cells.map(([mark]) => mark));
    expect(ran.rows.map(({ mark, row: number }) => [mark, number])).toEqual(cells.map((_, i) => [`R${i}`, i + 2]));
  });
  await fc.assert(property, options);
});

it('designs, quotes or refuses each row of a damaged text', { timeout: TIME_LIMIT }, async () => {
  const property = fc.asyncProperty(fc.constantFrom(',', ';', '\t', '    ', '|'), splices, async (separator, edits) => {
    const text = spliced(PLANT.replaceAll(',', separator), edits);
    looksLikeSchedule(text);
    const ran = await run(text);
    expectSound(ran);
    if (ran.kind === 'refusal') return;
    const whole = PLANT_CELLS.slice(1).filter((cells) => text.split('\n').includes(cells.join(separator)));
    const named = ran.rows.length + (ran.text.match(/row \d+ “/g)?.length ?? 0);
    expect(named).toBeGreaterThanOrEqual(whole.length);
  });
  await fc.assert(property, options);
});

it('survives a damaged workbook, and bytes at random', { timeout: TIME_LIMIT }, async () => {
  const good = xlsx(PLANT_CELLS);
  const flipped = fc.array(fc.tuple(fc.nat(good.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const bytes = fc.oneof(
    flipped.map((edits) => Object.assign(Buffer.from(good), Object.fromEntries(edits))),
    splices.map((edits) => zip(workbookParts({ Plant: spliced(sheetXml(PLANT_CELLS), edits) }))),
    fc.uint8Array({ maxLength: 300, size: 'max' }).map((array) => Buffer.from(array)),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (file) => expectSound(await run(file))),
    options,
  );
});

it('never puts a printed cell under another heading', { timeout: TIME_LIMIT }, async () => {
  const headings = ['Mark', 'Qty', 'Type', 'Length (mm)', 'Width', 'Thickness', 'Beta', 'Phase'];
  const number = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom('2', '15', '200', '4200', '12000', '2.5') },
    { weight: 1, arbitrary: fc.constant('') },
  );
  const type = fc.constantFrom('slab', 'wall panel', 'beam');
  const row = fc.tuple(fc.constantFrom('A', 'B/12', 'W-1001'), number, type, number, number, number, number, number);
  const report = fc.record({
    rows: fc.array(row, { minLength: 1, maxLength: 6 }),
    spare: fc.array(fc.nat(4), { minLength: 8, maxLength: 8 }),
    gap: fc.constantFrom(' ', '  ', '   '),
    flush: fc.constantFrom('none', 'numbers', 'headings too'),
    rule: fc.constantFrom('', 'solid', 'strokes'),
  });
  const property = fc.asyncProperty(report, async ({ rows, spare, gap, flush, rule }) => {
    const widths = headings.map((_, i) => Math.max(...[headings, ...rows].map((own) => own[i]?.length ?? 0)));
    const line = (cells: string[], right: boolean, fill = ' '): string =>
      cells
        .map((cell, i) =>
          cell[right && i !== 0 && i !== 2 ? 'padStart' : 'padEnd']((widths[i] ?? 0) + (spare[i] ?? 0), fill),
        )
        .join(gap);
    const strokes = line(Array(8).fill(''), false, '-');
    const text = [
      line(headings, flush === 'headings too'),
      rule && (rule === 'solid' ? strokes.replaceAll(' ', '-') : strokes),
      ...rows.map((own) => line(own, flush !== 'none')),
    ].join('\n');
    const [header, ...read] = await rowsIn(text);
    expect(read).toHaveLength(rows.length);
    if (rule === 'strokes') expect([header, ...read].map((own) => own?.cells)).toEqual([headings, ...rows]);
    for (const [i, { cells, fault }] of read.entries()) {
      const under = (heading: string): unknown => cells[header?.cells.indexOf(heading) ?? -1] ?? '';
      const found = headings.filter((heading) => header?.cells.includes(heading));
      if (!fault) expect(found.map(under), text).toEqual(found.map((heading) => rows[i]?.[headings.indexOf(heading)]));
    }
  });
  await fc.assert(property, options);
});

it('keeps every inch sign, however it is quoted', { timeout: TIME_LIMIT }, async () => {
  const row = fc.array(fc.constantFrom(`3' - 4 1/2"`, '8"', '8" slab', '6" x 9"', `5'`, '12', ''), { maxLength: 4 });
  const form = fc.tuple(fc.constantFrom(',', ';', '\t'), fc.constantFrom('', '"'), fc.constantFrom('"', '""'));
  const property = fc.asyncProperty(fc.array(row, { maxLength: 4 }), form, async (rows, [separator, quote, inch]) => {
    const cells = [['Mark', 'Type', 'Length'], ...rows.map((own) => ['A', ...own, '2"'])];
    const lines = cells.map((own) => own.map((cell) => quote + cell.replaceAll('"', inch) + quote).join(separator));
    expect(await cellsIn(iconv.encode(lines.join('\r\n'), 'utf-16le', { addBOM: true }))).toEqual(cells);
  });
  await fc.assert(property, options);
});

it('keeps what is not struck through, and survives any number format', { timeout: TIME_LIMIT }, async () => {
  const fonts = fc.constantFrom(...(Object.keys(FONTS) as (keyof typeof FONTS)[]));
  const runs = fc.array(fc.tuple(fonts, fc.constantFrom('a', '20', 'ł')), { minLength: 1, maxLength: 4 });
  const format = fc.string({ unit: fc.constantFrom(...'0#.,;"\\_*[]$€- mdt%@'), maxLength: 12 });
  const property = fc.asyncProperty(runs, fc.nat(1), format, async (parts, style, code) => {
    const text = `<c s="${style}" t="inlineStr"><is>${parts.map((part) => richRun(...part)).join('')}</is></c>`;
    const [row] = await rowsIn(xlsx([[text, '<c s="3"><v>1500</v></c>']], stylesPart(code)));
    const kept = parts.filter(([font]) => font === 'plain' || (font === 'cell' && !style));
    expect(row?.cells[0]).toBe((kept.length ? kept : parts).map(([, own]) => own).join(''));
    expect([!!row?.struck, !!row?.amended]).toEqual([!kept.length, kept.length > 0 && kept.length < parts.length]);
    expect(String(row?.cells[1])).toMatch(/^\d/);
  });
  await fc.assert(property, options);
});
