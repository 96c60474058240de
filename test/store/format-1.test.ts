import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { renderPdf, renderSketch } from '../../src/handover/index.js';
import { openStore } from '../../src/store/store.js';
import { bench, MAIN, PLACE } from '../support/assistant.js';

// The fixture was written by the first release and is never made again: every later version must open it whole.
function open() {
  const folder = mkdtempSync(join(tmpdir(), 'anchorbot-format-'));
  copyFileSync('test/fixtures/format-1.db', join(folder, 'old.db'));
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
  expect(send('mark X-9', { design: { number, revision } })).toMatchObject({ revision: revision + 1, options });
});
