import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { sheetXml, workbookParts, xlsx, zip } from '../support.js';
import { cellsIn, richRun, rowsIn, stylesPart } from './support.js';

const ROWS = [
  ['Mark', 'Długość'],
  ['Ü1', '4200'],
];
const CELLS = [ROWS[0], ['Ü1', 4200]];

it.each([
  ['<c t="inlineStr"><v>7</v><is><t>7</t></is></c>', '7'],
  ['<c t="inlineStr"><is><t>slab</t></is><v>0</v></c>', 'slab'],
  ['<c t="inlineStr"><v>7</v></c>', '7'],
  ['<c t="inlineStr"><f>A1</f><is><t>slab</t></is></c>', 'slab'],
  ['<c><v>7</v><is><t>7</t></is></c>', 7],
  ['<c t="d"><v>2024-04-02T00:00:00Z</v></c>', '2024-04-02'],
])('reads %s once', async (xml, cell) => {
  expect(await cellsIn(xlsx([[xml, 'next']]))).toEqual([[cell, 'next']]);
});

it.each([
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
] as const)('reads parts in %s (marked: %s)', async (encoding, addBOM) => {
  const parts = Object.entries(workbookParts({ A: sheetXml(ROWS) })).map(([path, xml]) => [
    path,
    iconv.encode(`<?xml version="1.0" encoding="UTF-16"?>${xml}`, encoding, { addBOM }),
  ]);
  expect(await cellsIn(zip(Object.fromEntries(parts)))).toEqual(CELLS);
});

it('reads strict OOXML', async () => {
  const base = 'http://purl.oclc.org/ooxml';
  const link = (type: string, target: string): string =>
    `<Relationship Id="${type}" Type="${base}/officeDocument/relationships/${type}" Target="${target}"/>`;
  const file = zip({
    '_rels/.rels': `<Relationships>${link('officeDocument', '/book/workbook.xml')}</Relationships>`,
    'book/workbook.xml': `<x:workbook xmlns:x="${base}/spreadsheetml/main" xmlns:r="${base}/officeDocument/relationships" conformance="strict"><x:sheets><x:sheet name="A" r:id="worksheet"/></x:sheets></x:workbook>`,
    'book/_rels/workbook.xml.rels': `<Relationships>${link('worksheet', 'a.xml')}${link('sharedStrings', 's.xml')}</Relationships>`,
    'book/s.xml': '<sst><si><t>Mark</t></si></sst>',
    'book/a.xml': sheetXml(ROWS.with(0, ['<c t="s"><v>0</v></c>', 'Długość'])),
  });
  expect(await cellsIn(file)).toEqual(CELLS);
});

it.each([
  ['1', 366, '1905-01-01'],
  ['true', 0, '1904-01-01'],
  ['0', 36_526, '2000-01-01'],
])('with date1904="%s", day %i is %s', async (flag, day, date) => {
  const parts = workbookParts({ A: sheetXml([[`<c s="3"><v>${day}</v></c>`]]) });
  const book = parts['xl/workbook.xml']?.replace('<sheets>', `<workbookPr date1904="${flag}"/>$&`) ?? '';
  expect(await cellsIn(zip({ ...parts, ...stylesPart(14), 'xl/workbook.xml': book }))).toEqual([[date]]);
});

it.each<[string | number, string | number]>([
  ['0.00 "m³"', '1500 m³'],
  ['0" mm"', '1500 mm'],
  ['0.0\\ \\m³', '1500 m³'],
  ['General" kg"', '1500 kg'],
  ['0°', '1500 °'],
  ['0.0," t"', '1.5 t'],
  ['"£"#,##0.00;[Red]\\-"£"#,##0.00', '1500 £'],
  ['$#,##0_);($#,##0)', '1500 $'],
  ['[$€-407]\\ #,##0.00', '1500 €'],
  ['#,##0.00\\ [$zł-415]', '1500 zł'],
  ['_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-', '1500 €'],
  ['"CHF"\\ 0.00', '1500 CHF'],
  [7, '1500 $'],
  ['[$-409]#,##0.00_ ', 1500],
  ['0.00E+00', 1500],
  ['"P-"0', 1500],
  [4, 1500],
])('reads 1500 in the format %s as %s', async (format, cell) => {
  expect(await cellsIn(xlsx([['<c s="3"><v>1500</v></c>']], stylesPart(format)))).toEqual([[cell]]);
});

describe('struck text', () => {
  it('goes by the font of the cell, or else of its row', async () => {
    const cells = '<c><v>1</v></c><c s="0"><v>2</v></c><c s="1"><v>3</v></c><c s="2"><v>4</v></c><c s="1"/>';
    const xml = `<worksheet><sheetData><row>${cells}</row><row s="1" customFormat="1">${cells}</row></sheetData></worksheet>`;
    const rows = await rowsIn(zip({ ...workbookParts({ A: xml }), ...stylesPart() }));
    expect(rows.map((row) => [row.cells, row.struck])).toEqual([
      [[1, 2, 3, 4], new Set([2])],
      [[1, 2, 3, 4], new Set([0, 2])],
    ]);
  });

  it.each([
    [0, richRun('struck', '200') + richRun('plain', ' 250'), '250', 'amended'],
    [0, richRun('cell', 'oiled') + richRun('struck', ' old ') + richRun('cell', 'steel'), 'oiled steel', 'amended'],
    [1, richRun('cell', '200') + richRun('plain', ' 250'), '250', 'amended'],
    [0, richRun('struck', 'S') + richRun('struck', '2') + richRun('plain', ' '), 'S2', 'struck'],
    [1, richRun('cell', 'S2'), 'S2', 'struck'],
    [1, richRun('plain', 'S2'), 'S2', 'neither'],
    [0, richRun('cell', 'a') + richRun('struck', ' ') + richRun('plain', 'b'), 'a b', 'neither'],
  ])('in style %i, %s is “%s” and %s', async (style, runs, text, kind) => {
    const cells = [`<c s="${style}" t="s"><v>0</v></c>`, `<c s="${style}" t="inlineStr"><is>${runs}</is></c>`, 'x'];
    const [row] = await rowsIn(
      xlsx([cells], { ...stylesPart(), 'xl/sharedStrings.xml': `<sst><si>${runs}</si></sst>` }),
    );
    const both = (own: string): Set<number> | undefined => (own === kind ? new Set([0, 1]) : undefined);
    expect([row?.cells, row?.struck, row?.amended]).toEqual([[text, text, 'x'], both('struck'), both('amended')]);
  });
});

it('gives the span of a merged cell, and its strike, to each of its rows', async () => {
  const merges = ['B1:D1', 'A1:A2', 'E2:XFD3'].map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  const cells = [['Mark', 'Size'], ['', 'L', 'W', 'T', '<c s="1"><v>9</v></c>'], ['S1']];
  const rows = await rowsIn(zip({ ...workbookParts({ A: sheetXml(cells, merges) }), ...stylesPart() }));
  expect(rows.map(({ spans }) => spans)).toEqual([new Map([[1, 3]]), new Map([[4, 255]]), new Map([[4, 255]])]);
  expect(rows[2]).toMatchObject({ merged: new Map([[4, 9]]), struck: new Set([4]) });
});
