import { describe, expect, it } from 'vitest';
import { looksLikeSchedule } from '../../../src/schedule/index.js';
import { linesIn, rowsIn } from './support.js';

const HEADER = 'Mark|Qty|Type|Length|Width';

describe('rules', () => {
  it.each([
    [
      'dashes',
      '-------------------------------\nMark  Qty  Type  Length  Width\n====\nA1    3    slab  4200    1800\n_ _ _',
    ],
    [
      'a frame',
      '+----+---+\n| Mark | Qty | Type | Length | Width |\n+====+===+\n| A1 | 3 | slab | 4200 | 1800 |\n+--+',
    ],
    ['Markdown', '|Mark|Qty|Type|Length|Width|\n|:-|-:|:-:|---|---|\n|A1|3|slab|4200|1800|'],
    ['Markdown without a frame', 'Mark | Qty | Type | Length | Width\n--- | --- | ---\nA1 | 3 | slab | 4200 | 1800'],
    ['box lines', '┌──┬──┐\n│ Mark │ Qty │ Type │ Length │ Width │\n├──┼──┤\n│ A1 │ 3 │ slab │ 4200 │ 1800 │\n└──┴──┘'],
    ['semicolons', 'Mark;Qty;Type;Length;Width\n----;---;----;;\nA1;3;slab;4200;1800\n========'],
    ['tabs', 'Mark\tQty\tType\tLength\tWidth\n"___"\t"___"\n\f\n\f\n\f\n\f\n\f\nA1\t3\tslab\t4200\t1800'],
  ])('of %s are no rows', async (_, text) => {
    expect(await linesIn(text)).toEqual([HEADER, 'A1|3|slab|4200|1800']);
    expect(looksLikeSchedule(text)).toBe(true);
  });

  it('keeps an empty first cell, with a frame or without', async () => {
    const expected = [HEADER, '|3|slab||1800'];
    expect(await linesIn(`|${HEADER}|\n| |3|slab||1800|`)).toEqual(expected);
    expect(await linesIn(`${HEADER}\n|3|slab||1800`)).toEqual(expected);
  });
});

describe('a fixed-width report', () => {
  it('has numbers flush right under headings flush left, empty cells, and units under some headings', async () => {
    const report = `
 Mark     Qty     Type        Length      Width       Notes
                              (mm)            (mm)
 -----------------------------------------------------------------
 A1             3 slab              4200        1800  oiled  steel
 A2            12 wall                           900
                1 beam             12000              spreader`;
    expect(await linesIn(report)).toEqual([
      `${HEADER}|Notes`,
      '|||(mm)|(mm)',
      'A1|3|slab|4200|1800|oiled steel',
      'A2|12|wall||900',
      '|1|beam|12000||spreader',
    ]);
  });

  it('needs no rule where its cells end as their headings do', async () => {
    const report = `
Mark  Type  Length  Width  Beta  Qty
A1    slab    4200                 3`;
    expect((await linesIn(report))[1]).toBe('A1|slab|4200|||3');
  });

  it('has headings one space apart, which the strokes of a rule part', async () => {
    const report = `
Mark Qty Type Length (mm) Total weight Width
---- --- ---- ----------- ------------ -----
A1     3 slab        4200               1800`;
    expect(await linesIn(report)).toEqual(['Mark|Qty|Type|Length (mm)|Total weight|Width', 'A1|3|slab|4200||1800']);
    expect(looksLikeSchedule(report)).toBe(true);
  });

  it('has headings one space apart, which its rows part', async () => {
    const report = `
Mark Qty Type Length (mm) Width Beta No. of anchors Phase
A1     3 slab        4200  1800                   4     1
A200 120 wall        6000   900                   2     2`;
    expect(await linesIn(report)).toEqual([
      'Mark|Qty|Type|Length (mm)|Width|Beta|No. of anchors|Phase',
      'A1|3|slab|4200|1800||4|1',
      'A200|120|wall|6000|900||2|2',
    ]);
  });

  it('has some headings one space apart, and others of two words', async () => {
    const report = `
Mark Qty   Type   Length   Width   Rebar weight
A1     3   slab     4200    1800            310`;
    expect(await linesIn(report)).toEqual([`${HEADER}|Rebar weight`, 'A1|3|slab|4200|1800|310']);
  });

  it.each([
    ['after', 'Thickness Beta', '      200     ', 'Thickness|Beta', '200|'],
    ['after', 'Thickness Phase', '      200      ', 'Thickness|Phase', '200|'],
    ['before', 'Beta Thickness', '           200', 'Beta|Thickness', '|200'],
    ['after', 'Thickness (mm) Beta', '200                ', 'Thickness (mm)|Beta', '200|'],
  ])('has an empty column one space %s its neighbour: %s', async (_, pair, cell, headings, cells) => {
    const report = `
Mark  Type  Length  Width  ${pair}  Qty
${'-'.repeat(50)}
A1    slab    4200   1800  ${cell}    3
A2    wall    6000    900  ${cell}   12`;
    expect(await linesIn(report)).toEqual([
      `Mark|Type|Length|Width|${headings}|Qty`,
      `A1|slab|4200|1800|${cells}|3`,
      `A2|wall|6000|900|${cells}|12`,
    ]);
  });

  it.each(['Total weight', 'Rebar weight', 'Anchor length', 'Opening width', 'Crane height'])(
    'keeps %j whole, though its figures lie under one word',
    async (heading) => {
      const report = `
Mark  Type  Length  Width  ${heading}
${'-'.repeat(50)}
A1    slab    4200   1800  ${'310'.padStart(heading.length)}`;
      expect((await linesIn(report))[0]).toBe(`Mark|Type|Length|Width|${heading}`);
    },
  );

  it('has pages, titles and totals', async () => {
    const page = (number: number, row: string): string =>
      `ELEMENT LIST   Job 41     Page ${number}\n\nMark   Qty   Type    Length   Width\n${'='.repeat(36)}\n${row}\n`;
    const pages = [page(9, 'A1       3   slab      4200    1800'), page(10, 'A2       5   wall               900')];
    const text = `${pages.join('\f')}${'-'.repeat(36)}\nTotal    8\nEnd of the list of all elements\n`;
    expect(await linesIn(text)).toEqual([
      'ELEMENT LIST   Job 41     Page 9',
      HEADER,
      'A1|3|slab|4200|1800',
      'ELEMENT LIST   Job 41     Page 10',
      HEADER,
      'A2|5|wall||900',
      'Total|8',
      expect.stringMatching(/End.of.the.list.of.all.elements/),
    ]);
    expect((await rowsIn(text)).map(({ number }) => number)).toEqual([1, 3, 5, 6, 8, 10, 12, 13]);
  });

  it.each([
    ['lies under two headings', 'A1    slab     42000000           3'],
    ['lies far from any heading', 'A1    slab  4200                                      3'],
    ['shares its heading', 'A1    slab  4  20                 3'],
  ])('does not place a number that %s', async (_, row) => {
    const header = `Mark  Type  Length  Width  Beta  Qty${' '.repeat(40)}Anchors`;
    expect((await rowsIn(`${header}\n-----\n${row}`))[1]?.fault).toBeDefined();
  });

  it.each(['type length width thickness\nslab 5 2 0.2', 'what length width and thickness for this type\nslab 5x2x0.2'])(
    'is not what %j is',
    (text) => {
      expect(looksLikeSchedule(text)).toBe(false);
    },
  );
});
