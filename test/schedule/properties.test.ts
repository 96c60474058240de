/** FUZZ_RUNS and FUZZ_SEED make a longer or a different run. */
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { designer } from '../../src/schedule/rows/design.js';
import { readSchedule } from '../../src/schedule/tables/table.js';
import { corrected, told, xlsx } from './support.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 40);
const options = { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) };
const timeout = 30_000 + numRuns * 500;

const step = (min, max, by) => fc.integer({ min: min / by, max: max / by }).map((n) => n * by);
/** Length, width and height, in millimetres. */
const element = fc.oneof(
  fc.tuple(fc.constant('slab'), step(2000, 7000, 100), step(800, 2000, 100), step(120, 260, 20)),
  fc.tuple(fc.constant('wall'), step(2000, 7000, 100), step(120, 260, 20), step(1000, 3000, 100)),
  fc.tuple(fc.constant('beam'), step(2000, 9000, 100), step(200, 900, 50), step(300, 900, 50)),
);
const elements = fc.array(fc.tuple(element, fc.integer({ min: 1, max: 40 })), { minLength: 1, maxLength: 4 });

const HEADERS = [
  ['Mark', 'Type', 'Length', 'Width', 'Height', 'Qty', 'Weight each (kg)'],
  ['Pos.', 'Bauteil', 'Länge', 'Breite', 'Höhe', 'Anzahl', 'Gewicht (kg)'],
  ['Merk', 'Type', 'Lengte', 'Breedte', 'Hoogte', 'Aantal', 'Gewicht per stuk (kg)'],
  ['Symbol', 'Element', 'Długość', 'Szerokość', 'Wysokość', 'Ilość', 'Masa (kg)'],
  ['Marcă', 'Tip', 'Lungime', 'Lățime', 'Înălțime', 'Buc.', 'Greutate (kg)'],
];
const UNITS = { mm: 1, cm: 10, m: 1000 };

const layout = fc.record({
  header: fc.constantFrom(...HEADERS),
  unit: fc.constantFrom(...Object.keys(UNITS)),
  unitIn: fc.constantFrom('headings', 'title', 'row'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 }),
  separator: fc.constantFrom(',', ';', '\t', 'xlsx'),
  encoding: fc.constantFrom('utf8', 'utf-16le', 'utf-16be'),
  letters: fc.constantFrom('toString', 'toUpperCase', 'toLowerCase'),
  gaps: fc.boolean(),
  title: fc.boolean(),
});

function saved(rows, { header, unit, unitIn, order, separator, encoding, letters, gaps, title }) {
  const isSide = (at) => at >= 2 && at <= 4;
  const number = (value) => String(value).replace('.', separator === ';' ? ',' : '.');
  const table = [
    header.map((name, at) => (isSide(at) && unitIn === 'headings' ? `${name} (${unit})` : name)[letters]()),
    ...(unitIn === 'row' ? [header.map((_, at) => (isSide(at) ? unit : ''))] : []),
    ...rows.flatMap(([[type, ...sides], quantity], i) => [
      [
        `E${i}`,
        type[letters](),
        ...sides.map((side) => number(side / UNITS[unit])),
        String(quantity),
        String(Math.ceil(sides.reduce((product, side) => product * side, 25) / 1e7)),
      ],
      ...(gaps ? [header.map(() => '')] : []),
    ]),
  ].map((cells) => order.map((at) => cells[at]));
  const all = [
    ...(title ? [['Riverside school']] : []),
    ...(unitIn === 'title' ? [[`Sizes in ${unit}`]] : []),
    ...table,
  ];
  if (separator === 'xlsx') return xlsx(all);
  return iconv.encode(all.map((cells) => cells.join(separator)).join('\r\n'), encoding, { addBOM: true });
}

const PLAIN = { header: HEADERS[0], unit: 'mm', unitIn: 'headings', order: [0, 1, 2, 3, 4, 5, 6] };
const plain = (rows) => saved(rows, { ...PLAIN, separator: ',', encoding: 'utf8', letters: 'toString' });
const results = (rows) => rows.map((row) => [told(row), row.status, row.best, row.order]);

/** Each row's result, without the time that writing the files takes. */
async function designed(content) {
  const design = designer({}, true);
  return (await readSchedule(Buffer.from(content), [])).entries.map((entry) => design(entry, { changes: [] }));
}

it('gives the same results in any language, unit, order, separator, encoding and letter case', {
  timeout,
}, async () => {
  const property = fc.asyncProperty(elements, layout, async (rows, how) => {
    const ran = await designed(saved(rows, how));
    expect(results(ran)).toEqual(results(await designed(plain(rows))));
    for (const [i, [[, ...sides], quantity]] of rows.entries()) {
      expect(ran[i].quantity).toBe(quantity);
      expect(ran[i].json.weightKN).toBeCloseTo(
        sides.reduce((kN, side) => (kN * side) / 1000, 25),
        1,
      );
    }
  });
  await fc.assert(property, options);
});

it('designs a row among others as it does alone', { timeout }, async () => {
  const side = fc.oneof(step(100, 900, 50), step(1000, 7000, 500));
  const headings = fc.constantFrom('Width,Height', 'Width,Thickness', 'Height,Thickness', 'Width,Depth');
  const rows = fc.array(fc.tuple(step(500, 7000, 500), side, side), { minLength: 4, maxLength: 8 });
  const kind = fc.constantFrom('slab', 'wall', 'beam', 'column', 'panel');
  const property = fc.asyncProperty(kind, headings, rows, async (type, names, sizes) => {
    const header = `Mark,Type,${`Length,${names}`.replace(/\w+/g, '$& (mm)')}`;
    const lines = sizes.map((sides, i) => `E${i},${type},${sides}`);
    const brief = ({ title, status, answer, notes }) => ({ title, status, answer, notes });
    const together = await designed([header, ...lines].join('\n'));
    for (const [i, line] of lines.entries())
      expect(brief(together[i])).toEqual(brief((await designed(`${header}\n${line}`))[0]));
  });
  await fc.assert(property, options);
});

it('shows or refuses every reply, and keeps every row', { timeout }, async () => {
  const words = `column F|G|Qty|is|the quantity|sizes|are cm|weights in|t|ignore|all|except|E0|E1|row 2|rows 2-9|the slabs|adopt|plans|leave out|undo|not|oiled steel|250 thick|0|1e9|hollow|,|?|(|\\|<@U1>`;
  const reply = fc
    .array(fc.constantFrom(...words.split('|')), { minLength: 1, maxLength: 6 })
    .map((all) => all.join(' '));
  const property = fc.asyncProperty(elements, reply, async (rows, text) => {
    const ran = await corrected(plain(rows), text);
    expect(ran.text).not.toMatch(/NaN|Infinity|undefined|\[object|I failed on/);
    if (!text.includes('undo')) expect(ran.text).toContain(`“${text}”`);
    if (ran.kind === 'schedule') expect(ran.rows).toHaveLength(rows.length);
    for (const { status, order } of ran.rows) expect(order.length > 0).toBe(status === 'pass');
  });
  await fc.assert(property, { ...options, numRuns: 3 * numRuns });
});
