import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { kindOf, StorageError } from '../../src/errors.js';
import { Connection } from '../../src/store/connection.js';
import { backUp, inspectDatabase } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';
import { bench, MAIN, PLACE } from '../support/assistant.js';

const folder = mkdtempSync(join(tmpdir(), 'anchorbot-store-'));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;
const newPath = () => join(folder, `${files++}.db`);

it('carries designs, open questions and deliveries across a restart', () => {
  const path = newPath();
  const before = bench({ store: openStore(path) });
  before.thread(MAIN, 'a');
  before.thread('slab 5x2', 'b');
  expect(before.assistant.firstDelivery(PLACE, 'm1')).toBe(true);
  before.store.close();

  const after = bench({ store: openStore(path) });
  expect(after.send('25 MPa', { thread: 'a' }).revision).toBe(2);
  expect(after.send('200', { thread: 'b' }).created).toBe(2);
  expect(after.assistant.firstDelivery(PLACE, 'm1')).toBe(false);
});

it.each([MAIN, 'wall 6x3x0.2', 'bolt 8 kN pull, 5 kN shear, edge 100', 'hold-down uplift 12 kN wind C24'])(
  'gives back all of the working of “%s”',
  (text) => {
    const { send, store } = bench();
    const { working } = send(text).view;
    expect(working.length).toBeGreaterThan(1);
    expect(store.designs.revision(PLACE, 1).view.working).toEqual(working);
  },
);

it("keeps a user's text as text", () => {
  const { send } = bench();
  send(`${MAIN} mark "'); DROP TABLE designs; --"`);
  expect(send('history').designs[0].mark).toBe("'); DROP TABLE designs; --");
  expect(send('history mark "%"').designs).toEqual([]);
});

it.each([
  ['a newer version', 'PRAGMA user_version = 99', /newer Anchorbot/],
  ['another program', 'CREATE TABLE theirs (x)', /another program/],
])('refuses a database of %s and leaves it untouched', (_, sql, message) => {
  const path = newPath();
  new Connection(path).exec(sql).close();
  const bytes = readFileSync(path);
  expect(() => openStore(path)).toThrow(message);
  expect(() => inspectDatabase(path)).toThrow(message);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

it('names a file that is no database', () => {
  const path = newPath();
  writeFileSync(path, 'Mark,Type,Length\n'.repeat(20));
  expect(() => openStore(path)).toThrow(/can't be used: file is not a database/);
});

it('still calculates when the database is locked, and says that nothing was saved', () => {
  const path = newPath();
  const errors = [];
  const { send, thread } = bench({
    store: openStore(path),
    onError: (error) => errors.push([kindOf(error), error.cause.code]),
  });
  const reply = thread(MAIN);
  const other = new Connection(path).exec('BEGIN IMMEDIATE');

  expect(send(MAIN)).toMatchObject({
    created: undefined,
    text: expect.stringMatching(/T-075-0140[\s\S]*Not saved.*locked/),
  });
  expect(reply('25 MPa').text).toMatch(/T-050-0120[\s\S]*#1 still shows revision 1/);
  expect(send('slab 5x2').text).toContain('send the whole request again');
  expect(send('defaults oiled steel').text).toContain('nothing was changed');
  expect(errors).toEqual(Array(4).fill(['storage', 'SQLITE_BUSY']));

  other.close();
  expect(send(MAIN).created).toBe(2);
});

it('keeps nothing of a write that fails half way', () => {
  const { store, send } = bench();
  const other = { ...PLACE, channel: 'C2' };
  const halfDone = () => {
    store.channels.setDefaults(other, { lift: { beta: 15 } });
    throw new Error('half done');
  };
  expect(() => store.together(halfDone)).toThrow('half done');
  // C1 takes the id that the failed write gave to C2.
  expect(send(MAIN).created).toBe(1);
  expect(store.channels.defaults(other)).toEqual({});
  expect(send('history', { place: other }).designs).toEqual([]);
});

it.each(["UPDATE revisions SET body = '{'", 'DROP TABLE revisions'])('a read after %s is a storage failure', (sql) => {
  const path = newPath();
  const { store, send } = bench({ store: openStore(path) });
  send(MAIN);
  new Connection(path).exec(sql).close();
  expect(() => store.designs.revision(PLACE, 1)).toThrow(StorageError);
});

it('backs up an open database, and never over an earlier backup', () => {
  const [path, copy] = [newPath(), newPath()];
  bench({ store: openStore(path) }).send(MAIN);
  backUp(path, copy);
  expect(() => backUp(path, copy)).toThrow(/exists already/);
  expect(bench({ store: openStore(copy) }).send('show 1').text).toContain('T-075-0140');
});
