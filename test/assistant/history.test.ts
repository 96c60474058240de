import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { plainText } from '../../src/core/reply/plain.js';
import { readPeriod } from '../../src/language/period.js';
import { bench, ENGINEER, FOREMAN, MAIN, PLACE } from '../support/assistant.js';

// A Wednesday morning in Berlin, and still Tuesday in Los Angeles.
const NOW = Date.parse('2026-04-01T06:00Z');

describe('periods', () => {
  it.each([
    ['today', 'Europe/Berlin', '2026-03-31T22:00', '2026-04-01T22:00'],
    ['today', 'America/Los_Angeles', '2026-03-31T07:00', '2026-04-01T07:00'],
    // The clocks went forward on the 29th.
    ['last week', 'Europe/Berlin', '2026-03-22T23:00', '2026-03-29T22:00'],
    ['since monday', 'UTC', '2026-03-30T00:00', '2026-04-02T00:00'],
    ['since thursday', 'UTC', '2026-03-26T00:00', '2026-04-02T00:00'],
    ['3 days ago', 'UTC', '2026-03-29T00:00', '2026-03-30T00:00'],
    ['in november', 'UTC', '2025-11-01T00:00', '2025-12-01T00:00'],
    ['in may', 'UTC', '2025-05-01T00:00', '2025-06-01T00:00'],
    ['5 april', 'UTC', '2025-04-05T00:00', '2025-04-06T00:00'],
    ['2/3/2026', 'UTC', '2026-03-02T00:00', '2026-03-03T00:00'],
    ['1 feb to 3 feb', 'UTC', '2026-02-01T00:00', '2026-02-04T00:00'],
    ['last month', 'UTC', '2026-03-01T00:00', '2026-04-01T00:00'],
  ])('%s in %s', (phrase, zone, from, to) => {
    expect(readPeriod(phrase, NOW, zone)).toMatchObject({ from: Date.parse(`${from}Z`), to: Date.parse(`${to}Z`) });
  });

  it.each(['at 15 mpa', 'at 15', 'slab', 'monday slab'])('reads no period in “%s”', (phrase) => {
    expect(readPeriod(phrase, NOW, 'UTC')).toBeUndefined();
  });
});

describe('history', () => {
  function plant() {
    let time = NOW - 8 * 86_400_000;
    const made = bench({ now: () => time });
    made.send(`${MAIN} mark S-01`);
    time = NOW;
    made.send('panel 4x2.5x0.16 oiled steel beta 0 mark "=1+1"', { user: ENGINEER });
    made.send('slab 5x2x0.2');
    return made;
  }
  const numbers = (reply) => reply.designs.map((design) => design.number);

  it.each([
    ['', [3, 2, 1]],
    ['today', [3, 2]],
    ['last week', [1]],
    ['slabs', [3, 1]],
    ['slabs today', [3]],
    ['slabs walls', []],
    ['mine', [3, 1]],
    ['by @U2', [2]],
    ['by Engineer', [2]],
    ['43842', [1]],
    ['t 75 140', [1]],
    ['hbb', [2]],
    ['mark s-01', [1]],
    ['S-01 by me since march', [1]],
    ['walls by me', []],
    ['lifts', [3, 2, 1]],
    ['T-075-0140 bolts', []],
  ])('finds “%s”', (query, expected) => expect(numbers(plant().send(`history ${query}`))).toEqual(expected));

  it('says which period it understood, and what it did not', () => {
    const { send } = plant();
    expect(send('history last week').text).toContain('Mon 23 Mar 2026 to Sun 29 Mar 2026 (UTC)');
    expect(send('history slabs at 15 MPa')).toMatchObject({
      kind: 'question',
      text: expect.stringContaining('15 mpa'),
    });
  });

  it('finds a design by its latest revision', () => {
    const { send, thread } = bench();
    thread(MAIN)('25 MPa');
    expect([numbers(send('history 43842')), numbers(send('history 43225'))]).toEqual([[], [1]]);
  });

  it('pages', () => {
    const { send } = bench();
    for (let i = 0; i < 12; i++) send(MAIN);
    const [older] = send('history slabs').actions;
    expect(numbers(send(older.text))).toEqual([2, 1]);
  });

  it('exports a CSV in which no cell is a formula', () => {
    const rows = parse(plant().send('history export').attachments[0].content, { bom: true, columns: true });
    expect(rows.map((row) => row.Mark)).toEqual(['', "'=1+1", 'S-01']);
  });

  it('shows a design as it was given', () => {
    const { send } = bench({ now: () => NOW });
    const given = send(MAIN).text;
    send('defaults 35 MPa');
    expect(send('show 1').text).toBe(given);
  });

  it.each([
    { workspace: 'T1', channel: 'C2' },
    { workspace: 'T2', channel: 'C1' },
  ])('shows nothing to %j', (place) => {
    const { send, assistant } = plant();
    const design = { number: 1, revision: 1 };
    expect(numbers(send('history', { place }))).toEqual([]);
    for (const text of ['show 1', 'pdf 1', 'forget 1']) expect(send(text, { place }).text).toContain('no design #1');
    expect(send('working', { place, design }).text).toContain('no design #1');
    expect(assistant.form({ place, user: FOREMAN, design })).toBeUndefined();
  });

  it('forgets a design for its author only, and never reuses its number', () => {
    const { send } = plant();
    expect(send('forget 3', { user: ENGINEER }).kind).toBe('refusal');
    expect(send('forget 3').kind).toBe('forgotten');
    expect(numbers(send('history slabs'))).toEqual([1]);
    expect(send(MAIN).created).toBe(4);
  });

  it("lists a user's own designs at home", () => {
    const home = plainText(plant().assistant.home(PLACE.workspace, ENGINEER));
    expect(home).toContain('#2');
    expect(home).not.toMatch(/#[13]/);
  });
});
