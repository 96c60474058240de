/** History through the assistant, with every design in one channel. */
import assert from 'node:assert/strict';
import { Connection, createAssistant, openStore, PLACE, pages, rethrow, WORKSPACE_URL } from './built.js';
import { type Figure, median, timed } from './figures.js';
import { databaseIn } from './processes.js';
import { MIX, nth } from './requests.js';
import { askTime } from './start.js';

const SIZE = 100_000;
const SEEDS = 1000;
const BEGAN = Date.UTC(2020, 0, 1);
const APART_MS = 60_000;
const REPEATS = 5;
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
  // Common terms that never meet, so that every design is tried.
  ['history walls slabs', 0],
  ['history by me slabs walls', 0],
];

/** Designs a thousand, then copies their rows under later numbers, times and marks, without their bodies. */
function seed(path: string): void {
  const store = openStore(path);
  let index = 0;
  const assistant = createAssistant({ store, onError: rethrow, now: () => BEGAN + index * APART_MS });
  for (; index < SEEDS; index++) {
    const text = nth(MIX, index).replace('mark S-02', `mark S-${index}`);
    assistant.answer({ place: PLACE, user: nth(PEOPLE, index), text, addressed: true });
  }
  store.close();

  const db = new Connection(path);
  const copies = `WITH RECURSIVE copies (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM copies WHERE k + 1 < ${SIZE / SEEDS})`;
  db.exec(`
    PRAGMA journal_mode = OFF;
    ${copies} INSERT INTO designs (channel, number, author_id, author_name, created_at, revision, mark, title, answer, terms)
      SELECT channel, number + k * ${SEEDS}, author_id, author_name, created_at + k * ${SEEDS * APART_MS}, 1,
        k || '.' || mark, title, answer, replace(terms, 'mark:', 'mark:' || k || '.')
      FROM copies CROSS JOIN designs;
    INSERT INTO revisions (design, number, author_id, author_name, created_at, catalog_version, body)
      SELECT id, 1, author_id, author_name, created_at, '', '{}' FROM designs WHERE number > ${SEEDS};
    UPDATE channels SET last_number = ${SIZE};
  `);
  assert.equal(db.prepare('SELECT count(*) FROM designs').pluck().get(), SIZE);
  db.close();
}

export async function history(folder: string): Promise<Figure[]> {
  const path = databaseIn(folder);
  seed(path);
  const store = openStore(path);
  const assistant = createAssistant({ store, onError: rethrow, now: () => BEGAN + SIZE * APART_MS });
  const figures = SEARCHES.map(([text, listed]): Figure => {
    const search = (): void => {
      const reply = assistant.answer({ place: PLACE, user: nth(PEOPLE, 0), text, addressed: true });
      assert.ok(Array.isArray(reply?.json.designs), text);
      assert.equal(reply.json.designs.length, listed, text);
      pages(reply, WORKSPACE_URL);
    };
    const value = median(Array.from({ length: REPEATS }, () => timed(search)));
    return { name: text, value, unit: 'ms' };
  });
  store.close();
  const slowest = Math.max(...figures.map(({ value }) => value));
  const start = median(Array.from({ length: REPEATS }, () => askTime(folder)));
  return [
    ...figures,
    { name: 'The slowest, against the start of ask', value: slowest / start, unit: '×', target: { under: 1 } },
  ];
}
