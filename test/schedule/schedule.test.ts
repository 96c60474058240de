import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { createAssistant } from '../../src/assistant/assistant.js';
import { runSchedule } from '../../src/schedule/index.js';
import { openStore } from '../../src/store/store.js';
import { HEADER, only, PLANT, run } from './support.js';

const table = (content: string | Buffer = ''): string[][] => parse(content, { bom: true, relax_column_count: true });
const slab = (quantity: string, mark = 'A'): string => `${mark},slab,5000,2000,200,${quantity},varnished timber,15,2,`;
const lines = (...rows: string[]): string => [HEADER, ...rows].join('\n');

describe('a schedule', () => {
  it('orders anchors × quantity for the rows that pass, and explains the rest first', async () => {
    const { rows, order, text, files } = await run(PLANT);
    expect(rows.map((row) => row.status)).toEqual(['pass', 'pass', 'pass', 'fail', 'pass', 'unclear']);
    // (50 kN + 2 kN/m² × 10 m²) × 1.04 / 2
    expect(rows[0]?.loadKN).toBeCloseTo(36.4);
    expect(Object.fromEntries(order.map((line) => [line.rows[0]?.mark, line.quantity]))).toEqual({
      F1: 20,
      F2: 20,
      P1: 8,
      G1: 14,
    });
    expect(text).toMatch(
      /Row 5, P2: Needs a plan.*tilting table.*\nRow 7, F3: How thick.*Order list, without the 2 rows/s,
    );
    expect(text).toContain('G1: only once the concrete has reached 25 MPa');
    expect(
      table(files[0]?.content)
        .slice(1, 4)
        .map((row) => row[1]),
    ).toEqual(['P2', 'F3', 'F1']);
    expect(String(files[1]?.content)).toMatch(/leaves out 2 rows.*P2 \(row 5\).*F3 \(row 7\)/s);
  });

  it('gives each row the answer that the typed request gets', async () => {
    const assistant = createAssistant({ store: openStore(':memory:') });
    const sender = { place: { workspace: 'T1', channel: 'C1' }, user: { id: 'U1', name: 'foreman' }, timeZone: 'UTC' };
    const { rows } = await run(PLANT);
    for (const [i, text] of [
      [0, 'slab 5x2x0.2 varnished timber beta 15 2 anchors'],
      [2, 'wall 7.5x2x0.18 oiled steel beta 0 2 anchors tilting table'],
      [4, 'beam 6x0.3x0.6 oiled steel beta 30 2 anchors 25 MPa'],
    ] as const) {
      const typed = assistant.answer({ ...sender, text, addressed: true });
      expect(rows[i]?.json).toMatchObject({ kind: 'lift', stages: typed?.json.stages, options: typed?.json.options });
    }
  });

  it("uses the channel's defaults where a row is silent, and shows them", async () => {
    const text = 'Type,Length,Width,Thickness,Formwork\nslab,5,2,0.2,\nslab,5,2,0.2,varnished timber';
    const { rows } = await run(text, { lift: { formwork: 'oiled steel', beta: 15 } });
    // Transport decides on steel: 50 × 1.3 × 1.04 / 2.
    expect(rows.map((row) => row.loadKN)).toEqual([expect.closeTo(33.8), expect.closeTo(36.4)]);
    expect(rows.map((row) => row.defaults.includes('oiled steel'))).toEqual([true, false]);
  });

  it('counts anchors cast in, of which only two may bear', async () => {
    const { rows, order, files } = await run(lines('A,slab,5000,2000,200,3,varnished timber,15,4,for the canteen'));
    expect(rows[0]?.json).toMatchObject({ anchors: 4, bearingAnchors: 2 });
    expect(order[0]?.quantity).toBe(12);
    expect(String(files[0]?.content)).toMatch(/only 2 count as bearing.*15 MPa.*I ignored: canteen/);
  });

  it.each(['2.5', 'abc', '-1', '', '1e9', '2-3', '"1,000"'])(
    'leaves out a row whose quantity is “%s”',
    async (quantity) => {
      const { rows, order } = await run(lines(slab(quantity), slab('3 pcs', 'B')));
      expect(rows[0]).toMatchObject({ status: 'unclear', answer: expect.stringContaining('Qty') });
      expect(order.map((line) => line.quantity)).toEqual([6]);
    },
  );

  it('names a quantity of 0, a repeated mark, a total and a column that was not used', async () => {
    const { text, order, rows } = await run(
      [`${HEADER},Price`, slab('0', 'Z'), slab('1'), slab('2', 'a'), 'Total,,,,,3'].join('\n'),
    );
    expect(order.map((line) => line.quantity)).toEqual([6]);
    for (const part of ['nothing is ordered: Z', 'A (row 3, row 4)', 'row 5 “Total 3”', '“Price”'])
      expect(text).toContain(part);
    expect(rows.map((row) => row.notes.length)).toEqual([0, 1, 1]);
  });

  it('orders bolts from a Request column, but not for a fixing without a load', async () => {
    const fixing = 'bolt M12x110, C25/30, concrete 200 thick, fixture 12';
    const { rows, order } = await run(`Mark;Qty;Request\nA;7;${fixing}, 5 kN pull\nB;2;${fixing}`);
    expect(rows.map((row) => [row.json?.kind, row.status])).toEqual([
      ['bolt', 'pass'],
      ['bolt', 'unclear'],
    ]);
    expect(order).toMatchObject([{ designation: 'm2 M12x110', quantity: 7 }]);
  });

  it("orders a timber connector's bolts, and names the connector, which has no number", async () => {
    const { rows, order, files } = await run('Mark;Qty;Request\nT1;6;hold-down uplift 5 kN wind C24');
    expect(order).toMatchObject([{ designation: expect.stringMatching(/^m2 /), quantity: 6 }]);
    expect(String(files[1]?.content)).toContain(
      `No product number,${rows[0]?.best?.designation},,"T1 (row 2), 6 times`,
    );
  });

  it('writes no cell that could become a formula', async () => {
    const marks = ['=1+1', '+A1', '-2+3', '@SUM(A1)', 'a;=B1'];
    const { files } = await run(lines(...marks.map((mark) => slab('1', mark)), '=X(),=Y(),,,,1,,,,=Z()'));
    const cells = files.slice(0, 2).flatMap((file) => table(file.content).flat());
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => /(^|[;\t])\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  it('reports progress, and lets other work run meanwhile', async () => {
    const rows = Array.from({ length: 300 }, (_, i) => `E${i},slab,${4000 + i},2000,200,1,,,,`);
    let [done, turns] = [0, 0];
    const timer = setInterval(() => (turns += Number(done > 0 && done < 300)));
    await runSchedule({ name: 'a', bytes: Buffer.from(lines(...rows)), defaults: {}, onProgress: (n) => (done = n) });
    clearInterval(timer);
    expect(done).toBe(300);
    expect(turns).toBeGreaterThan(0);
  });
});

describe('cells', () => {
  const SLAB = 'Slab 5 × 2 × 0.2 m · 5 t (50 kN)';
  it.each([
    ['Type,Length,Width,Thickness\nwall,7500,2000,180', 'Wall 7.5 × 2 × 0.18 m · 6.75 t (67.5 kN)'],
    ['Type,Length,Width,Thickness\nbeam,6000,300,600', 'Beam 6 × 0.3 × 0.6 m · 2.7 t (27 kN)'],
    ['Type,L (cm),B [cm],Thk cm\nslab,500,200,20', SLAB],
    ['type,length_m,width_m,thickness_mm\nslab,5,2,200', SLAB],
    ['Type,Length (mm),Width (mm),Thickness (mm)\nslab,5 m,200cm,200', SLAB],
    ['Type;Length (mm);Width (m);Thickness (m)\nslab;5.000;2,000;0,2', SLAB],
    ["Type;Length;Width;Thickness\nslab;5 000;2'000;２００", SLAB],
    ['Type,Length,Width,Thickness,Price\n,cm,cm,cm,$\nslab,500,200,20,9', SLAB],
    ['All dimensions in cm\nType,Length,Width,Thickness\nslab,500,200,20', SLAB],
    ['Type,Size (cm)\nslab,500x200x20', SLAB],
    ['Element,Type,Length,Width,Depth\nW-200,slab,5,2,0.2', SLAB],
    ['Request\nslab 5x2x0.2, oiled steel', SLAB],
    ['Type,Length (ft),Width (ft),Thickness (in)\nslab,10,5,10', 'Slab 3.048 × 1.524 × 0.254 m · 2.95 t (29.5 kN)'],
    ['Type,Size,Weight (kg)\nslab,5x2x0.2,"5,500"', 'Slab 5 × 2 × 0.2 m · 5.5 t (55 kN)'],
    ['Type,Size,W (t)\nslab,5x2x0.2,5.125', 'Slab 5 × 2 × 0.2 m · 5.13 t (51.25 kN)'],
  ])('reads %j', async (text, title) => {
    expect((await only(text)).title).toBe(title);
  });

  it.each([
    ['Type,Length,Width,Thickness\nslab,600,240,35', 'centimetres'],
    ['Type,Length (cm),Width (cm),Thickness (cm)\nslab,500,200,35 only', '“35 only” under Thickness (cm)'],
    ['Type,Length (yd),Width,Thickness\nslab,5,2,0.2', 'Length (yd)'],
    ['Type,Size,Sling angle\nslab,5x2x0.2,30', 'from the horizontal'],
    ['Type,Size,Beta\nslab,5x2x0.2,15/30', '“15/30” under Beta'],
    ['Type,Size,Beta,Notes\nslab,5x2x0.2,15,30 on site', '30'],
    ['Type,Size,Beta,Notes\nslab,5x2x0.2,15,beta 45', 'more than one'],
    ['Type,Size,Concrete\nslab,5x2x0.2,40', '40'],
    ['Type,Size,Openings\nslab,5x2x0.2,yes', 'opening'],
    ['Type,Size,Spreader\nslab,5x2x0.2,maybe', 'yes or no'],
    ['Type,Size,Notes\nslab,5x2x0.2,#REF!', '#REF!'],
    ['Type,Length,Width,Thickness\nslab,5,2,4,0,2', 'beyond the last heading'],
    ['Type,Size,Qty (level 1),Qty (level 2)\nslab,5x2x0.2,2,2', 'more than one quantity'],
    ['Mark,Type,Size\nS9,,', 'describes no element'],
  ])('does not guess at %j', async (text, cause) => {
    expect(await only(text)).toMatchObject({ status: 'unclear', answer: expect.stringContaining(cause), order: [] });
  });

  it('keeps a stage or a reference that a heading names', async () => {
    const row = await only(
      'Type,Size,Formwork,Angle from horizontal (°),Strength on site (MPa)\nslab,5x2x0.2,varnished timber,75,35',
    );
    expect(row.loadKN).toBeCloseTo(36.4);
    expect(row.json?.text).toContain('site 35 MPa');
  });

  it.each(['beta 60', 'W-200', 'no spreader', '4 anchors', 'x" 5 t'])(
    'takes the mark “%s” as a name only',
    async (mark) => {
      expect(await only(lines(slab('1', mark)))).toMatchObject({ mark, loadKN: expect.closeTo(36.4), notes: [] });
    },
  );
});

it('knows the ranges only through their list', () => {
  const files = readdirSync('src/schedule', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  const imports = files.flatMap((name) => readFileSync(`src/schedule/${name}`, 'utf8').match(/ranges\/[^']+/g) ?? []);
  expect(new Set(imports)).toEqual(new Set(['ranges/index.js']));
});
