/** Format 1 to 2: search terms in each design's row in place of bitmaps, and openings as objects in place of six numbers. */
import type Database from 'better-sqlite3';
import { termList } from './records.js';

/** The design numbers in one run's bitmap, as JSON. */
function numbersIn(run: number, bitmap: string): string {
  const bits = BigInt(`0x${bitmap}`).toString(2);
  return JSON.stringify([...bits.matchAll(/1/g)].map(({ index }) => 1000 * run + bits.length - index));
}

function opening([width, height, fromX = 0, x, fromY = 0, y]: number[]): object {
  const [xFrom, yFrom] = [['left', 'centre', 'right'][2 * fromX], ['bottom', 'centre', 'top'][2 * fromY]];
  return { width, height, xFrom, x, yFrom, y };
}

/** Openings are held under their own key, and as the value of a shown input. A figure's are objects already. */
function revive(this: { key?: unknown }, name: string, value: unknown): unknown {
  const held = (name === 'value' ? this.key : name) === 'openings';
  return held && Array.isArray(value) && value.every(Array.isArray) ? value.map(opening) : value;
}

export function toFormat2(db: Database.Database): void {
  db.function('numbers_in', numbersIn);
  db.function('term_list', (json: string) => termList(JSON.parse(json)));
  db.function('with_objects', (json: string) => JSON.stringify(JSON.parse(json, revive)));
  db.exec(`
    ALTER TABLE designs ADD COLUMN terms TEXT NOT NULL DEFAULT '';
    UPDATE designs SET terms = term_list(found.list) FROM (
      SELECT channel, value AS number, json_group_array(term) AS list
      FROM terms, json_each(numbers_in(run, bitmap)) GROUP BY channel, value
    ) AS found WHERE found.channel = designs.channel AND found.number = designs.number;
    DROP TABLE terms;
    DROP INDEX designs_by_time;
    CREATE INDEX designs_by_time ON designs (channel, created_at, number, terms);

    UPDATE revisions SET body = with_objects(body) WHERE instr(body, '"openings":[[') AND json_valid(body);
    UPDATE threads SET pending = with_objects(pending) WHERE instr(pending, '"openings":[[') AND json_valid(pending);
  `);
}
