/** Schedules as offices lay them out. Every weight is its sides times 25 kN/m³, unless the row states one. */
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { stylesPart } from './read/support.js';
import { only, ordered, run, told, xlsx } from './support.js';

const lines = (...rows) => rows.join('\r\n');
const rowsOf = async (content) => (await run(content)).rows.map(told);
const SLAB = 'S1: 3 × Slab 4.5 × 2 × 0.2, 45 kN';

describe('units', () => {
  it.each([
    ['a title', lines('Floor units, all sizes in cm', 'Mark,Type,Length,Width,Thickness,Qty', 'S1,slab,450,200,20,3')],
    ['a title’s brackets', lines('Floors (cm)', '', 'Mark,Type,Length,Width,Thickness,Qty', 'S1,slab,450,200,20,3')],
    ['headings', lines('Mark,Type,Length [m],Width (mm),Thickness cm,Qty', 'S1,slab,4.5,2000,20,3')],
    ['a second header row', lines('Mark,Type,Length,Width,Thickness,Qty', ',,cm,cm,cm,pcs', 'S1,slab,450,200,20,3')],
    ['a column', lines('Mark,Type,Length,Width,Thickness,Unit,Qty', 'S1,slab,450,200,20,cm,3')],
    ['cells', lines('Mark,Type,Length,Width,Thickness,Qty', 'S1,slab,4.5 m,200 cm,200 mm,3')],
    ['a weight', lines('Mark,Type,Length,Width,Thickness,Qty,Weight (t)', 'S1,slab,450,200,20,3,4.5')],
    ['a volume', lines('Mark,Type,Length,Width,Thickness,Qty,Volume each (m3)', 'S1,slab,450,200,20,3,1.8')],
    [
      'a workbook’s two header rows',
      xlsx([
        ['Mark', 'Type', 'Dimensions (cm)', '', '', 'Qty'],
        ['', '', 'Length', 'Width', 'Thickness', ''],
        ['S1', 'slab', '450', '200', '20', '3'],
      ]),
    ],
    [
      'headings of two lines',
      xlsx([
        ['Mark', 'Type', 'Length\n(m)', 'Width / height\n(m)', 'Thickness\n(mm)', 'Qty'],
        ['S1', 'slab', '4.5', '2', '200', '3'],
      ]),
    ],
  ])('are taken from %s', async (_, file) => expect(await rowsOf(file)).toEqual([SLAB]));

  it('differ from row to row in a column of their own', async () => {
    const file = lines('Mark,Type,Length,Width,Thickness,Unit,Qty', 'S1,slab,450,200,20,cm,3', 'S2,slab,3,2,0.2,m,1');
    expect(await rowsOf(file)).toEqual([SLAB, 'S2: 1 × Slab 3 × 2 × 0.2, 30 kN']);
  });

  it('are asked for when the sizes could be centimetres', async () => {
    const ran = await run(lines('Mark,Type,Length,Width,Thickness,Qty', 'S1,slab,500,300,80,3'));
    expect(told(ran.rows[0])).toMatch(/left out: Are the sizes 500 × 300 × 80 in millimetres, centimetres or metres/);
    expect(ran.order).toEqual([]);
  });
});

describe('languages', () => {
  const BEAM = 'B1: 5 × Beam 7 × 0.3 × 0.5, 26.25 kN';
  const WALL = 'W1: 2 × Wall 4 × 2.5 × 0.16, 40 kN';
  it.each([
    ['German', 'win1252', 'Pos.;Bauteil;Stück;Länge [m];Breite [cm];Höhe [cm]', 'B1;Unterzug;5;7,00;30;50', BEAM],
    ['German', 'utf8', 'Position;Bezeichnung;Anzahl;Länge;Höhe;Dicke', 'W1;Wand;2;4000;2500;160', WALL],
    ['Dutch', 'utf8', 'Merk;Omschrijving;Aantal;Lengte;Breedte;Dikte', 'S1;vloerplaat;3;4500;2000;200', SLAB],
    [
      'Polish',
      'win1250',
      'Symbol;Element;Ilość;Długość [cm];Wysokość [cm];Grubość [cm]',
      'W1;ściana;2;400;250;16',
      WALL,
    ],
    ['Romanian', 'utf8', 'Marca;Tip;Bucăți;Lungime (m);Lățime (m);Înălțime (m)', 'B1;grindă;5;7,0;0,3;0,5', BEAM],
    ['Romanian', 'utf8', 'Marca;Tip;Buc.;Lungime (m);Latime (m);Grosime (m)', 'S1;placa;3;4,5;2;0,2', SLAB],
  ])('%s in %s', async (_, encoding, header, row, expected) => {
    expect(await rowsOf(iconv.encode(lines(header, row), encoding))).toEqual([expected]);
  });

  it('reads a German stock list, with its units in columns', async () => {
    const file = lines(
      'Fertigungsaufträge (Maße in mm)',
      '|Pos. |Materialkurztext          |Menge|ME|Gewicht je ME|GE|',
      '|W1   |FT-Wand 4000x2500x160     |    2|ST|    4.000,000|KG|',
    );
    expect(await rowsOf(file)).toEqual([WALL]);
  });

  it('shows how a foreign noun was read', async () => {
    const { text } = await run(lines('Merk;Type;Aantal;Lengte;Breedte;Hoogte', 'B1;balk;5;7000;300;500'));
    expect(text).toContain('“balk” beam');
  });

  it.each(['Hohldiele', 'kanaalplaat', 'płyta kanałowa', 'Wand Leichtbeton'])('refuses “%s”', async (type) => {
    const row = await only(lines('Mark;Type;Qty;Length;Width;Thickness', `S1;${type};3;4500;1200;200`));
    expect(row.status).toBe('refused');
  });
});

describe('Revit', () => {
  const revit = (...rows) =>
    iconv.encode(
      lines(...rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join('\t'))),
      'utf-16le',
      {
        addBOM: true,
      },
    );

  it('has a title, a blank row, families, and subtotals', async () => {
    const file = revit(
      ['Wall Schedule', '', '', '', '', ''],
      ['Mark', 'Family and Type', 'Length', 'Unconnected Height', 'Width', 'Count'],
      ['', '', '', '', '', ''],
      ['W1', 'Basic Wall: Precast 160mm', '4000', '2500', '160', '2'],
      ['Level 0: 2', '', '', '', '', '2'],
      ['W2', 'Basic Wall: Precast 200mm', '3000', '2400', '200', '5'],
      ['Level 1: 5', '', '', '', '', '5'],
      ['Grand total: 7', '', '', '', '', '7'],
    );
    expect(await rowsOf(file)).toEqual(['W1: 2 × Wall 4 × 2.5 × 0.16, 40 kN', 'W2: 5 × Wall 3 × 2.4 × 0.2, 36 kN']);
  });

  it('has feet and inches', async () => {
    const file = revit(
      ['Mark', 'Type', 'Length', 'Width', 'Thickness', 'Count'],
      ['S1', 'slab', `10' - 6 1/4"`, `5' - 0"`, `0' - 10"`, '4'],
    );
    // 3206.75 × 1524 × 254 mm
    expect(await rowsOf(file)).toEqual(['S1: 4 × Slab 3.207 × 1.524 × 0.254, 31.03 kN']);
  });

  it('leaves out a row whose type gives another thickness than its columns', async () => {
    const file = lines(
      'Mark,Family and Type,Length,Height,Width,Count',
      'W1,Basic Wall: Precast 250mm,4000,2500,160,2',
    );
    expect(told(await only(file))).toMatch(/left out: .*250.*which the row's sizes do not have/);
  });
});

describe('Tekla', () => {
  const HEADER = 'Cast unit;Name;Profile;No.;Length (mm);Weight (kg)';

  it('puts a profile’s height first', async () => {
    const file = lines(HEADER, 'B/7;BEAM;500*300;5;7000;2625', 'W/2;WALL;2500*160;2;4000;4000');
    expect(await rowsOf(file)).toEqual([
      'B/7: 5 × Beam 7 × 0.3 × 0.5, 26.25 kN',
      'W/2: 2 × Wall 4 × 2.5 × 0.16, 40 kN',
    ]);
  });

  it.each([
    ['RCL300*600-150*200', /no plain rectangle/],
    ['300x500', /the width or the height/],
  ])('leaves out a profile of %s', async (profile, cause) => {
    expect(told(await only(lines(HEADER, `B/7;BEAM;${profile};5;7000;`)))).toMatch(cause);
  });

  it('prints a ruled report', async () => {
    const rule = '-'.repeat(52);
    const file = lines(
      'CAST UNIT LIST                               Page: 1',
      rule,
      'Mark    Qty   Name    Length   Width   Thickness',
      rule,
      'S1        3   SLAB      4500    2000         200',
      rule,
      'Total     3',
    );
    expect(await rowsOf(file)).toEqual([SLAB]);
  });
});

describe('a bill of quantities', () => {
  it.each([
    ['the price', 'Item,Description,Nos,Rate,Amount', 'S1,slab 4500 x 2000 x 200 mm,3,700,2100'],
    ['cubic metres', 'Item,Description,Unit,Nos,Length,Breadth,Depth,Quantity', 'S1,slab,m3,3,4.5,2,0.2,5.4'],
    ['square metres', 'Item,Description,Nos,Length,Breadth,Depth,Quantity,Unit', 'S1,slab,3,4.5,2,0.2,27,m2'],
    ['the rate', 'Item,Description,Unit,Quantity,Rate,Amount', 'S1,slab 4500 x 2000 x 200 mm,nr,3,700,2100'],
  ])('does not count %s', async (_, header, row) => expect(await rowsOf(lines(header, row))).toEqual([SLAB]));

  it.each([
    ['Mark,Type,Length,Width,Thickness,Quantity (m2)', 'S1,slab,4500,2000,200,27'],
    ['Item,Description,Unit,Quantity', 'S1,slab 4500 x 2000 x 200 mm,m3,9'],
  ])('has no count under %s', async (header, row) => {
    expect(told(await only(lines(header, row)))).toMatch(/left out: How many are there\?.*no count/);
  });

  it('does not take the digit of a mark in a description for a count', async () => {
    const file = lines('Item;Description;Qty', 'A;wall W1 precast, 4000 x 2500 x 160 mm;16');
    expect(await rowsOf(file)).toEqual(['A: 16 × Wall 4 × 2.5 × 0.16, 40 kN']);
  });
});

describe('a beam’s size in one cell', () => {
  const beam = (heading, size) => only(lines(`Mark,Type,${heading},Qty`, `B1,beam,${size},5`));

  it('follows the letters of its heading', async () => {
    const row = await beam('L x H x B (mm)', '7000 x 500 x 300');
    expect([told(row), row.notes]).toEqual(['B1: 5 × Beam 7 × 0.3 × 0.5, 26.25 kN', []]);
  });

  it('follows the letters before it in a description', async () => {
    const row = await only('Pos.;Kurztext;Anzahl\nB1;Unterzug C30/37, L/H/B 700/50/30 cm;5');
    expect(told(row)).toBe('B1: 5 × Beam 7 × 0.3 × 0.5, 26.25 kN');
  });

  it('is pointed out when the usual order lays the beam flat', async () => {
    const row = await beam('Size (mm)', '7000 x 500 x 300');
    expect(told(row)).toBe('B1: 5 × Beam 7 × 0.5 × 0.3, 26.25 kN');
    expect(row.notes).toEqual([expect.stringContaining('wider than it is high')]);
  });
});

it('does not design a total that also adds up the sides', async () => {
  const rows = ['S1,4500,2000,200,3', 'S2,3000,2000,200,1', 'TOTAL,7500,4000,400,4'];
  const ran = await run(lines('Slabs', 'Mark,Length,Width,Thickness,Qty', ...rows));
  expect(ran.rows.map(told)).toEqual([SLAB, 'S2: 1 × Slab 3 × 2 × 0.2, 30 kN']);
  expect(ran.text).toMatch(/Taken as titles or totals.*TOTAL/);
});

it('orders nothing for a struck-through row, and says so', async () => {
  const struck = (text) => `<c s="1" t="inlineStr"><is><t>${text}</t></is></c>`;
  const row = ['slab', '5000', '2000', '200', '4', 'varnished timber', '15'];
  const header = ['Mark', 'Type', 'Length', 'Width', 'Thickness', 'Qty', 'Formwork', 'Beta'];
  const ran = await run(xlsx([header, ['S1', ...row], ['S2', ...row].map(struck)], stylesPart()));
  expect(ordered(ran)).toEqual(['8 × T-075-0140']);
  expect(ran.text).toMatch(/Struck through, so not designed or ordered: .*S2/);
});

it('begins its summary with how each column was read', async () => {
  const { text } = await run(
    lines('Floors (cm)', 'Ref,Element,Length,Width,Thickness,Nos,Rate,Phase', 'S1,slab,450,200,20,3,700,2'),
  );
  const [, columns] = text.split(/Columns as I read them|\d of 1 row/);
  expect(columns).toMatch(
    /A “Ref”: mark.*C “Length”: length in cm \(by the title\).*F “Nos”: quantity.*G “Rate”: price/,
  );
  expect(columns).toContain('Columns not used: H “Phase”');
});
