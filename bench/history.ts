/** History through the assistant, with every design in one channel. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { createAssistant, openStore, PLACE, pages, rethrow, WORKSPACE_URL } from './built.js';
import { type Figure, median, timed } from './figures.js';
import { MIX, nth } from './requests.js';

/** One run of the search index, so that its bitmaps can be copied whole. */
const SEEDS = 1000;
const BEGAN = Date.UTC(2020, 0, 1);
const APART_MS = 60_000;
const REPEATS = 15;
const PEOPLE = ['foreman', 'engineer', 'planner'].map((name, i) => ({ id: `U${i + 1}`, name }));

/** Each with the number of designs that it must list. */
const SEARCHES: [text: string, listed: number][] = [
  ['history', 10],
  ['history page 9999', 10],
  ['history yesterday', 10],
  ['history 2 January 2020', 10],
  ['history by engineer', 10],
  ['history walls', 10],
  ['history T-075-0140', 10],
  ['history mark S-17', 1],
  ['history slabs by me last week', 10],
  ['history slabs page 3000', 10],
  // Common terms that never meet, so that the whole index is read.
  ['history walls slabs', 0],
  ['history by me slabs walls', 0],
];

/** Designs a thousand, then copies their rows under later numbers, times and marks, without their bodies. */
function seed(path: string, size: number): void {
  const store = openStore(path);
  let index = 0;
  const assistant = createAssistant({ store, onError: rethrow, now: () => BEGAN + index * APART_MS });
  for (; index < SEEDS; index++) {
    const text = nth(MIX, index).replace('mark S-02', `mark S-${index}`);
    assistant.answer({ place: PLACE, user: nth(PEOPLE, index), text, addressed: true });
  }
  store.close();

  const db = new Database(path);
  const copies = `WITH RECURSIVE copies (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM copies WHERE k + 1 < ${size / SEEDS})`;
  db.exec(`
    PRAGMA journal_mode = OFF;
    ${copies} INSERT INTO designs (channel, number, author_id, author_name, created_at, revision, mark, title, answer)
      SELECT channel, number + k * ${SEEDS}, author_id, author_name, created_at + k * ${SEEDS * APART_MS}, 1,
        mark || '.' || k, title, answer
      FROM copies CROSS JOIN designs;
    ${copies} INSERT INTO terms
      SELECT channel, k, iif(term LIKE 'mark:%', term || '.' || k, term), bitmap FROM copies CROSS JOIN terms;
    INSERT INTO revisions (design, number, author_id, author_name, created_at, catalog_version, body)
      SELECT id, 1, author_id, author_name, created_at, '', '{}' FROM designs WHERE number > ${SEEDS};
    UPDATE channels SET last_number = ${size};
  `);
  assert.equal(db.prepare('SELECT count(*) FROM designs').pluck().get(), size);
  db.close();
}

function measure(folder: string, size: number): Figure[] {
  const path = join(folder, `${size}.db`);
  seed(path, size);
  const store = openStore(path);
  const assistant = createAssistant({ store, onError: rethrow, now: () => BEGAN + size * APART_MS });
  const figures = SEARCHES.map(([text, listed]): Figure => {
    const search = (): void => {
      const reply = assistant.answer({ place: PLACE, user: nth(PEOPLE, 0), text, addressed: true });
      assert.ok(Array.isArray(reply?.json.designs), text);
      assert.equal(reply.json.designs.length, listed, text);
      pages(reply, WORKSPACE_URL);
    };
    const value = median(Array.from({ length: REPEATS }, () => timed(search)));
    return { name: `${size.toLocaleString('en-GB')}: ${text}`, value, unit: 'ms', target: { under: 20 } };
  });
  store.close();
  return figures;
}

export async function history(folder: string): Promise<Figure[]> {
  return [100_000, 1_000_000].flatMap((size) => measure(folder, size));
}
