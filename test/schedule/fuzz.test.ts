/** FUZZ_RUNS and FUZZ_SEED make a longer or a different run. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { looksLikeSchedule } from '../../src/schedule/index.js';
import { PLANT, PLANT_CELLS, type Ran, run, sheetXml, workbookParts, xlsx, zip } from './support.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 100);
const options = { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1), timeout: 10_000 };
const TIME_LIMIT = 30_000 + numRuns * 200;

const TOKENS = [
  ...'slab wall beam spreader total Length Qty Mark mm cm m t kg x 0 1 2 15 200 5000 0.2 1,5 5.000 1e308 -3 1/0 (2*3) #REF! =A1 β ° site no ½ ５'.split(
    ' ',
  ),
  ...['"', "'", ',', ';', '\t', '\n', '\r', ' ', '    ', '|', '```', '\uFEFF', 'oiled steel', 'window 1x1'],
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
  expect(files).toHaveLength(kind === 'schedule' ? 2 : 0);
  expect([text, ...files.map((file) => file.content)].join('\n')).not.toMatch(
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
    expect(ran.rows.map(({ mark, row: number }) => [mark, number])).toEqual(cells.map((_, i) => [`R${i}`, i + 2]));
  });
  await fc.assert(property, options);
});

it('designs, quotes or refuses each row of a damaged text', { timeout: TIME_LIMIT }, async () => {
  const property = fc.asyncProperty(fc.constantFrom(',', ';', '\t', '    '), splices, async (separator, edits) => {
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
