import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { renderPdf, renderSketch } from '../../src/handover/index.js';
import { runSchedule } from '../../src/schedule/index.js';
import { Connection } from '../../src/store/connection.js';
import { openStore } from '../../src/store/store.js';
import { bench, MAIN, PLACE } from '../support/assistant.js';

// Each fixture was written by a version of its format and is never made again: every later version must open it whole.
function open(fixture = 'format-1', sql = '') {
  const folder = mkdtempSync(join(tmpdir(), 'anchorbot-format-'));
  copyFileSync(`test/fixtures/${fixture}.db`, join(folder, 'old.db'));
  new Connection(join(folder, 'old.db')).exec(sql).close();
  const made = bench({ store: openStore(join(folder, 'old.db')) });
  onTestFinished(() => {
    made.store.close();
    rmSync(folder, { recursive: true });
  });
  return made;
}

it.each([
  ['show 1', /S-01.*revision 2[\s\S]*T-050-0120[\s\S]*Checked by engineer/],
  ['show 1 rev 1', /T-075-0140[\s\S]*36\.4 kN[\s\S]*by foreman, 2026-12-01/],
  ['show 2', /3201211/],
  ['show 3', /R 440x60x60x3/],
  ['show 4', /1 opening.*MAY BE OUT OF DATE/],
  ['show 5', /no design #5/],
  ['working 1', /F_adh/],
  ['defaults', /oiled steel, 25 MPa/],
])('%s', (text, expected) => expect(open().send(text).text).toMatch(expected));

it.each([
  ['', [4, 3, 2, 1]],
  ['mark S-01', [1]],
  ['by engineer', [1]],
  ['bolts 1 december 2026', [2]],
])('finds “%s”', (query, numbers) => {
  expect(
    open()
      .send(`history ${query}`)
      .designs.map(({ number }) => number),
  ).toEqual(numbers);
});

it('carries on its threads, its open question and its numbering', () => {
  const { send, assistant } = open();
  expect(send('undo', { thread: '1.1' })).toMatchObject({
    design: 1,
    revision: 3,
    options: { 0: { productNumber: '43842' } },
  });
  expect(send('200', { thread: '6.1' })).toMatchObject({ created: 6, weightKN: 50 });
  expect(send(MAIN, { place: { workspace: 'T2', channel: 'C1' } }).created).toBe(2);
  expect(assistant.card(PLACE, 1).ts).toBe('1.1');
});

it.each([1, 2, 3, 4])('revises and draws design %i', async (number) => {
  const { send } = open();
  const { handover, revision, options } = send(`show ${number}`);
  expect((await renderSketch(handover)).png.toString('latin1', 1, 4)).toBe('PNG');
  expect((await renderPdf(handover)).toString('latin1', 0, 4)).toBe('%PDF');
  // A power's last bit differs between versions of Node.
  const same = options.map((option) => ({ ...option, utilisation: expect.closeTo(option.utilisation, 12) }));
  expect(send('mark X-9', { design: { number, revision } })).toMatchObject({ revision: revision + 1, options: same });
});

it('finds designs on both sides of the thousand that one bitmap held', () => {
  const { send } = open(
    'format-1',
    `UPDATE designs SET number = 998 + number WHERE channel = 1 AND number IN (2, 3);
    INSERT INTO terms VALUES (1, 0, 'mark:f-1', '8${'0'.repeat(248)}1'), (1, 1, 'mark:f-1', '1')`,
  );
  expect(send('history mark F-1').designs.map(({ number }) => number)).toEqual([1001, 1000, 1]);
});

const WITH_OPENINGS = ['format-1-openings', 'format-2'];

it.each(WITH_OPENINGS)('reads the openings of %s as objects', (fixture) => {
  const { store } = open(fixture);
  const door = { width: 1000, height: 2100, xFrom: 'left', x: 1000, yFrom: 'bottom', y: 0 };
  const hatch = { width: 800, height: 600, xFrom: 'right', x: 500, yFrom: 'top', y: 400 };
  const revisions = store.designs.revisions(PLACE, 1);
  const shown = ({ view }) => view.inputs.find(({ key }) => key === 'openings').value;
  expect(revisions.map(({ stated }) => stated.openings)).toEqual([[door], [door, hatch]]);
  expect(revisions.map(shown)).toEqual([[door], [door, hatch]]);
  expect(revisions[0].view.figure.openings).toEqual([{ x: 1000, y: 0, width: 1000, height: 2100 }]);
  expect(store.channels.thread(PLACE, '2.1').pending.changes.openings).toEqual([
    { width: 1200, height: 1000, xFrom: 'centre', x: 0, yFrom: 'centre', y: 0 },
  ]);
});

it.each(WITH_OPENINGS)('calculates on with the openings of %s', (fixture) => {
  const { send } = open(fixture);
  // (18 − 2.1 − 0.48) × 0.25 × 25, with the hatch at 6000 − 500 − 800 and 3000 − 400 − 600.
  expect(send('250 thick', { thread: '1.1' })).toMatchObject({
    weightKN: expect.closeTo(96.375),
    view: {
      figure: {
        openings: [
          { x: 1000, y: 0 },
          { x: 4700, y: 2000 },
        ],
      },
    },
  });
  // (18 − 1.2) × 0.2 × 25
  expect(send('200', { thread: '2.1' })).toMatchObject({
    weightKN: expect.closeTo(84),
    view: { figure: { openings: [{ x: 2400, y: 1000 }] } },
  });
});

it('opens format 2 whole', () => {
  const { send } = open('format-2');
  const found = (query) => send(`history ${query}`).designs.map(({ number }) => number);
  expect(['', 'mark W-1', 'by engineer', 'bolts'].map(found)).toEqual([[3, 2, 1], [1], [1], [2]]);
  expect(send('show 1').text).toMatch(/W-1.*2 openings/);
  expect(send('show 2').text).toContain('3201211');
  expect(send('show 3').text).toContain('1.5 × 12 = 18 kN');
  expect(send('defaults').text).toContain('oiled steel');
});

it('turns an edited message of format 1 into a hold', () => {
  const { send } = open();
  expect(send('history on hold').designs.map(({ number }) => number)).toEqual([4]);
  expect(send('mark as checked 4').kind).toBe('refusal');
});

it('opens format 3 whole', () => {
  const { send } = open('format-3');
  expect(send('show 1')).toMatchObject({ verdict: 'open', holds: [{ reason: '“one of the anchors is bent”' }] });
  expect(send('revisions', { thread: '2.1' }).text).toMatch(/cubes only 12.*cleared by engineer/);
  expect(send('4 anchors', { thread: '2.1' }).text).toContain('already built');
});

it.each(['format-3-jobs', 'format-4'])('finds the jobs of %s by their latest revisions', (fixture) => {
  const { send } = open(fixture);
  const found = (query) => send(`history ${query}`).designs.map(({ number }) => number);
  expect(['job 2231', 'job ab-77', 'job 2240', 'job 2231 on hold'].map(found)).toEqual([[4, 1], [2], [3], [4]]);
  expect(send('order job 2231')).toMatchObject({
    order: [{ productNumber: '43842', quantity: 48 }],
    leftOut: [{ number: 4, state: 'hold' }],
  });
});

it('opens format 4 whole', () => {
  const { send } = open('format-4');
  expect(send('stock').stock.map(({ designation }) => designation)).toEqual(['T-100-0150', 'T-150-0140', 'KR 135']);
  expect(send('show 5').text).toMatch(/T-150-0140[\s\S]*without T-100-0150/);
  expect(send('mark X-9', { thread: '5.1' }).options[0]).toMatchObject({ designation: 'T-150-0140', inStock: true });
});

it('opens format 5 whole', async () => {
  const { send, assistant } = open('format-5');
  expect(send('show 1').text).toContain('T-075-0140');
  expect(send('working 1').text).toContain('(50 + 2 × 10) × 1.04 / 2');
  const [kept] = assistant.schedules.in(PLACE, '9.1');
  expect(kept).toMatchObject({ name: 'floors.csv', summary: ['9.2'], said: [{ by: 'planner' }] });
  const { order } = await runSchedule({ ...kept, bytes: assistant.schedules.bytes(kept.id) });
  // Three slabs, by the correction, on two anchors of the channel's stock.
  expect(order).toMatchObject([{ designation: 'T-100-0150', quantity: 6 }]);
});
