import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it, onTestFinished } from 'vitest';
import { createAssistant } from '../../src/assistant/assistant.js';
import { Connection } from '../../src/store/connection.js';
import { backUp, inspectDatabase } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';
import { MAIN } from '../support/assistant.js';

/** Watches the addon itself, so as to see the statements that the library prepares for its own use. */
function watchNativeObjects() {
  const db = new Connection(':memory:').close();
  const native = Object.getPrototypeOf(db[Object.getOwnPropertySymbols(db)[0]]);
  const { prepare } = native;
  const made = [];
  native.prepare = function (sql, ...rest) {
    const statement = prepare.call(this, sql, ...rest);
    made.push({ sql, objects: [new WeakRef(this), new WeakRef(statement)] });
    return statement;
  };
  onTestFinished(() => {
    native.prepare = prepare;
  });
  return made;
}

function useDatabase(folder) {
  const path = join(folder, 'live.db');
  const store = openStore(path);
  const sender = { place: { workspace: 'T1', channel: 'C1' }, user: { id: 'U1', name: 'U1' }, timeZone: 'UTC' };
  for (const text of [MAIN, 'history']) createAssistant({ store }).answer({ ...sender, text, addressed: true });
  store.close();
  backUp(path, join(folder, 'copy.db'));
  return inspectDatabase(path);
}

it('leaves no statement or connection to the garbage collector, where some Nodes would abort', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'anchorbot-connection-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const made = watchNativeObjects();
  expect(useDatabase(folder)).toContain('1 design');

  // A WeakRef holds its target until the turn ends.
  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();

  expect(made.map(({ sql }) => sql)).toEqual(expect.arrayContaining(['PRAGMA user_version', 'COMMIT']));
  expect(made.filter(({ objects }) => objects.some((object) => !object.deref())).map(({ sql }) => sql)).toEqual([]);
});
