/** The slab is 4.5 × 2 × 0.2 m: 9 m², 1.8 m³ and 45 kN. There are three. */
import { describe, expect, it } from 'vitest';
import { only, run, told } from './support.js';

const slab = (headings, cells) =>
  only(`Mark,Type,Length (mm),Width (mm),Thickness (mm),Qty,${headings}\nS1,slab,4500,2000,200,3,${cells}`);
const weighing = (kN) => `S1: 3 × Slab 4.5 × 2 × 0.2, ${kN} kN`;

describe('a stated weight', () => {
  it.each([
    ['Lifting weight (t)', '5.6'],
    ['Gross weight (kg)', '5600'],
    ['Weight each (kN)', '56'],
    ['Masse [t]', '5.6'],
    ['Ton per stuk', '5.6'],
    ['Total weight (t)', '16.8'],
  ])('under “%s” that is above the size’s is used, and noted', async (heading, cell) => {
    const row = await slab(heading, cell);
    expect(told(row)).toBe(weighing(56));
    expect(row.notes).toContain('Its stated weight, 56 kN, is above the 45 kN of its size, and is used.');
  });

  it('a little below the size’s is used, and noted', async () => {
    const row = await slab('Weight (kg)', '4320');
    expect([told(row), row.notes]).toEqual([weighing(43.2), [expect.stringContaining('up to 10% below')]]);
  });

  it('needs no note when it agrees', async () => expect((await slab('Weight (kg)', '4500')).notes).toEqual([]));

  it('for each square metre is no adhesion', async () => {
    const [row, plain] = [await slab('Self weight (kN/m2)', '5'), await slab('Phase', '1')];
    expect([told(row), row.loadKN]).toEqual([weighing(45), plain.loadKN]);
  });
});

it.each([
  ['Volume (m3)', '1.8'],
  ['Total volume (m3)', '5.4'],
  ['Area (m2)', '9'],
  ['Weight (t),Total weight (t)', '4.5,13.5'],
  ['Rebar weight (kg)', '120'],
])('%s of %s agrees with the row', async (headings, cells) => {
  expect(told(await slab(headings, cells))).toBe(weighing(45));
});

it('never takes a line’s volume for one element’s', async () => {
  expect(told(await slab('Volume (m3)', '5.4'))).toMatch(/, 45 kN$|left out: Is .* the total for all 3/);
});

it.each([
  ['Weight (kg)', '4000', /over 10% below the 45 kN/],
  ['Volume each (m3)', '1.2', /over 10% below the 1.8 m³/],
  ['Weight each (t)', '45', /far above the 45 kN/],
  ['Weight (t),Total weight (t)', '4.5,18', /not the total for 3, which is 135 kN/],
  ['Total volume (m3)', '9', /not the total for 3, which is 5.4 m³/],
  ['Family', 'Hollow core', /hollow/i],
  ['Material', 'lightweight', /lightweight/],
  ['Build-up', 'sandwich', /sandwich/],
  ['Status', 'cancelled', /not to be made here/],
])('%s of %s leaves the row out', async (headings, cells, cause) => {
  const row = await slab(headings, cells);
  expect([row.title, row.order]).toEqual([undefined, []]);
  expect(row.answer).toMatch(cause);
});

it('leaves out a size that no plant would cast', async () => {
  const row = await only('Mark,Type,Length (mm),Width (mm),Thickness (mm),Qty\nS1,slab,4500,2000,20,3');
  expect(told(row)).toMatch(/left out: .*unlikely/);
});

it('leaves out the one row whose amount is not its rate times its quantity', async () => {
  const rows = ['3,700,2100', '2,650,1300', '4,500,2000', '5,700,2800'].map((end, i) => `S${i},slab 4x2x0.2 m,${end}`);
  const ran = await run(['Item,Description,Qty,Rate,Amount', ...rows].join('\n'));
  expect(ran.rows.map(({ answer }) => answer.includes('Is the quantity right?'))).toEqual([false, false, false, true]);
});

it('does not order a mark at two revisions', async () => {
  const ran = await run('Mark,Rev,Type,Size (mm),Qty\nS1,A,slab,4000x2000x200,3\nS1,B,slab,4500x2000x200,3');
  expect(ran.rows.map(told)).toEqual([expect.stringMatching(/left out: Row 3 has the same mark/), weighing(45)]);
});

it('knows a column of weights by its values, and no other', async () => {
  const rows = ['4500x2000x200,3,4.5,7.2', '3000x2000x200,1,3.0,3.6', '6000x1200x200,2,2.1,0.5'];
  const ran = await run(['Type,Size (mm),Qty,Hmotnost,Kota', ...rows.map((row) => `slab,${row}`)].join('\n'));
  expect(ran.text).toMatch(/D “Hmotnost”: weight in t of one \(by the sizes\)\nColumns not used: E “Kota”/);
  expect(ran.rows.map(({ answer }) => answer.includes('over 10% below the 36 kN'))).toEqual([false, false, true]);
});
