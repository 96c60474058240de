import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { looksLikeSchedule, MAX_BYTES } from '../../src/schedule/index.js';
import { HEADER, only, PLANT, PLANT_CELLS, type Ran, run, sheetXml, workbookParts, xlsx, zip } from './support.js';

const gist = ({ rows }: Ran): unknown => rows.map(({ mark, quantity, answer }) => [mark, quantity, answer]);
const joined = (separator: string): string => PLANT.replaceAll(',', separator);
const PASTES: [string, string][] = [
  ['tabs', joined('\t')],
  ['tabs turned into four spaces', joined('    ')],
  ['an empty first column', joined('    ').replace(/^/gm, '    ')],
  ['a code block', `Please design these:\n\`\`\`${joined('    ')}\`\`\``],
  ['aligned columns', PLANT_CELLS.map((row) => row.map((cell) => cell.padEnd(19)).join('')).join('\n')],
  ['commas', PLANT],
];

describe('files as people save them', () => {
  it.each<[string, string | Buffer]>([
    ...PASTES,
    ['semicolons and decimal commas', joined(';').replaceAll(';2000;', ';2000,0;')],
    ['a declared separator', `sep=;\r\n${joined(';')}`],
    ['a byte-order mark and CR line ends', `\uFEFF${PLANT.replaceAll('\n', '\r')}`],
    ['UTF-16', iconv.encode(joined('\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(PLANT, 'utf-16be')],
    ['a title and empty rows', `Block C; revision B\n\n,,,\n${PLANT.replaceAll('\n', '\n\n')}\n,,,\n`],
    ['a repeated header', PLANT.replace('\nP1', `\n${HEADER}\nP1`)],
    [
      'quotes and wrapped headings',
      PLANT_CELLS.map((row) => `"${row.join('","').replaceAll(' (', '\n(')}"`).join('\n'),
    ],
    [
      'other headings',
      PLANT.replace(HEADER, 'PIECE MARK,kind,L,B,THK,No. off,Mould,Sling angle (β),No. of anchors,Remarks'),
    ],
    ['a workbook', xlsx(PLANT_CELLS)],
  ])('gives the same result with %s', async (_, content) => {
    expect(gist(await run(content))).toEqual(gist(await run(PLANT)));
  });

  it.each([
    ['windows-1252', 'Süd – 1'],
    ['windows-1250', 'Ściana łuk'],
    ['windows-1251', 'Плита 1'],
  ])('reads %s, and says so', async (encoding, mark) => {
    const { rows, text } = await run(iconv.encode(PLANT.replace('F1', mark), encoding));
    expect(rows[0]?.mark).toBe(mark);
    expect(text).toContain(encoding);
  });

  it('numbers rows as a spreadsheet does', async () => {
    const { rows } = await run('Title\n\nMark,Request\nA,"slab 5x2x0.2\noiled steel"\n\n,\nB,slab 5x2x0.2');
    expect(rows.map((row) => row.row)).toEqual([4, 7]);
  });

  it('does not shift the cells of a pasted row whose gap was lost', async () => {
    const row = await only('Type  Length  Width  Thickness  Qty  Beta  Anchors\nslab  5000  2000  200  15  2');
    expect(row.answer).toContain('fewer cells');
  });
});

describe('workbooks', () => {
  const withCell = (index: number, xml: string): string[][] => [
    PLANT_CELLS[0] ?? [],
    PLANT_CELLS[1]?.with(index, xml) ?? [],
  ];
  const styles = {
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0\\ &quot;cm&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };

  it('reads every visible sheet with a header, and names the others', async () => {
    const plant = sheetXml(PLANT_CELLS.slice(0, 2));
    const { rows, order, text } = await run(
      zip(workbookParts({ Cover: sheetXml([['Job 7']]), East: plant, Old: plant, West: plant })),
    );
    expect(rows.map((row) => row.sheet)).toEqual(['East', 'West']);
    expect(order[0]?.quantity).toBe(40);
    expect(text).toMatch(/Sheets not read: “Cover”.*“Old” \(hidden\)/);
  });

  it.each([
    ['<c t="e"><f>A1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
    ['<c><f>A1*2</f><v/></c>', '#UNCALCULATED!'],
    ['<c s="1"><v>45000</v></c>', '2023-03-15'],
  ])('does not take %s for an empty cell or a number', async (xml, shown) => {
    expect(await only(xlsx(withCell(7, xml), styles))).toMatchObject({
      status: 'unclear',
      answer: expect.stringContaining(shown),
    });
  });

  it('reads shared strings, and a unit in a number format', async () => {
    const strings = {
      'xl/sharedStrings.xml': '<sst><si><r><t>F</t></r><r><t>&amp;1</t></r><rPh><t>x</t></rPh></si></sst>',
    };
    expect((await only(xlsx(withCell(0, '<c t="s"><v>0</v></c>'), strings))).mark).toBe('F&1');
    expect((await only(xlsx(withCell(4, '<c s="2"><v>20</v></c>'), styles))).title).toContain('× 0.2 m');
  });

  it('applies a merged note to each of its rows', async () => {
    const cells = [
      ['Type', 'Size', 'Notes'],
      ['slab', '5x2x0.2', 'forklift'],
      ['slab', '4x2x0.2'],
      ['slab', '3x2x0.2'],
    ];
    const { rows } = await run(
      zip(workbookParts({ A: sheetXml(cells, '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>') })),
    );
    expect(rows.map((row) => row.words.includes('forklift'))).toEqual([true, true, false]);
  });
});

describe('a file that is refused', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const parts = workbookParts({ Plant: sheetXml(PLANT_CELLS) });
  it.each<[string, () => string | Buffer]>([
    ['larger than 10 MB', () => Buffer.alloc(MAX_BYTES + 1, 'a')],
    ['more than 10,000 rows', () => `Mark,Request\n${'A,slab\n'.repeat(10_001)}`],
    ['more than 10,000 rows', () => xlsx([['Request'], ...Array.from({ length: 13_000 }, () => ['slab'])])],
    ['unpacks to more than 50 MB', () => zip(parts, { [SHEET]: 51 * 2 ** 20 })],
    [
      'larger size than it declares',
      () => zip({ ...parts, [SHEET]: sheetXml(PLANT_CELLS, '<a/>'.repeat(1e6)) }, { [SHEET]: 5000 }),
    ],
    ['damaged xlsx', () => xlsx(PLANT_CELLS).subarray(0, 400)],
    ['not an xlsx workbook', () => zip({ 'content.xml': '<a/>' })],
    ['old .xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['neither CSV nor xlsx', () => '%PDF-1.7'],
    ['It is empty', () => ''],
    ['no rows under it', () => HEADER],
    ['no header row', () => PLANT.replace(HEADER, '')],
    ['quotation mark in row 3', () => PLANT.replace('F2', '"F2')],
    ['quotation mark in row 3', () => PLANT.replace('spreader', '"spreader').replace('MPa', 'MPa"')],
    ['Row 2 is far too long', () => `${HEADER}\nA${','.repeat(500_000)}B`],
  ])('says: %s', async (cause, content) => {
    const { kind, text, files } = await run(content());
    expect({ kind, files }).toEqual({ kind: 'refusal', files: [] });
    expect(text).toContain(cause);
  });
});

describe('looksLikeSchedule', () => {
  it.each([...PASTES, ['no header', joined('\t').replace(/.*\n/, '')]])('knows rows with %s', (_, text) => {
    expect(looksLikeSchedule(text)).toBe(true);
  });

  it.each([
    'slab 5x2x0.2',
    HEADER,
    'slab 5x2x0.2\nvarnished timber\nbeta 15, n=2',
    'wall, length 7.5, height 2, thickness 0.18\nspreader, tilting table, crane\nbeta 15, 4 anchors',
    'Type\tslab\nLength\t5000\nWidth\t2000\nThickness\t200',
    'Type:  slab\nLength:  5 m    Width:  2 m\nThickness:  200 mm    Beta:  15',
    'slab  length  5  width  2  thickness  0.2\nbeta  15  anchors  4  strength  25',
    'length  5 m  width  2 m  thickness  200 mm  type  slab\nbeta  15',
    'Request\nslab 5x2x0.2, oiled steel',
    '```\nslab 5x2x0.2\nbeta 15\n```',
  ])('leaves the request %j alone', (text) => {
    expect(looksLikeSchedule(text)).toBe(false);
  });
});
