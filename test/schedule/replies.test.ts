/** Replies in a schedule's thread, and the plans and stock of its rows. */
import { describe, expect, it } from 'vitest';
import { correctsSchedule } from '../../src/schedule/index.js';
import { ask, bench, PLACE } from '../support/assistant.js';
import { corrected, ordered, PLANT, run, told } from './support.js';

const FLOORS =
  'Mark,Type,Length,Width,Thickness,Qty\nS1,slab,4000,2000,200,3\nS2,slab,3000,2000,200,5\nB1,beam,6000,300,600,2';
const rowsAfter = async (file, ...replies) => (await corrected(file, ...replies)).rows.map(told);

describe('a correction of the columns', () => {
  const UNNAMED = 'Mark,Type,Length,Width,Thickness,Zone,Lot\nS1,slab,4000,2000,200,2,7';

  it.each(['column G is the quantity', 'the quantity is in column G', 'Lot is how many', 'G is qty'])(
    '“%s”',
    async (reply) => {
      expect(await rowsAfter(UNNAMED, reply)).toEqual(['S1: 7 × Slab 4 × 2 × 0.2, 40 kN']);
    },
  );

  it.each(['sizes are cm', 'the dimensions are in centimetres'])('“%s”', async (reply) => {
    const file = 'Mark,Type,Length,Width,Thickness,Qty\nP1,slab,500,300,80,1';
    expect(await rowsAfter(file, reply)).toEqual(['P1: 1 × Slab 5 × 3 × 0.8, 300 kN']);
  });

  it('sets a column aside', async () => {
    const file = 'Mark,Type,Length,Width,Thickness,Qty,Weight (t)\nS1,slab,4000,2000,200,3,1';
    expect(await rowsAfter(file)).toEqual([expect.stringContaining('left out')]);
    expect(await rowsAfter(file, 'ignore column G')).toEqual(['S1: 3 × Slab 4 × 2 × 0.2, 40 kN']);
  });

  it('is shown with its author, and can be undone', async () => {
    const { text } = await corrected(UNNAMED, 'column G is the quantity');
    expect(text).toMatch(/G “Lot”: quantity \(as corrected\).*planner: “column G is the quantity”/s);
    expect(await rowsAfter(UNNAMED, 'column G is the quantity', 'undo')).toEqual([
      expect.stringContaining('left out: Is “7” under Lot how many'),
    ]);
  });
});

describe('a change of rows', () => {
  // Demoulding on two anchors at 30°: (weight + adhesion × area) / 2 / cos 30°. Rough timber is 3 kN/m², and oiled steel 1.
  const load = (weight, area, adhesion) => expect.closeTo((weight + adhesion * area) / 2 / Math.cos(Math.PI / 6), 0);
  const SMALL = 'Mark,Type,Length,Width,Thickness,Qty\nS1,slab,2000,1000,80,3\nS2,slab,1500,1000,80,5';
  const demoulding = async (...replies) =>
    (await corrected(SMALL, ...replies)).rows.map(({ assumed }) => assumed.includes('rough timber'));

  it('reaches every row, some, or all but some', async () => {
    expect((await corrected(SMALL)).rows.map(({ loadKN }) => loadKN)).toEqual([load(4, 2, 3), load(3, 1.5, 3)]);
    expect((await corrected(SMALL, 'all on oiled steel')).rows.map(({ loadKN }) => loadKN)).toEqual([
      load(4, 2, 1),
      load(3, 1.5, 1),
    ]);
    expect(await demoulding('S2 on oiled steel')).toEqual([true, false]);
    expect(await demoulding('all on oiled steel except S2')).toEqual([false, true]);
  });

  it.each([
    ['S2 is 250 thick', 1, 'S2: 5 × Slab 3 × 2 × 0.25, 37.5 kN'],
    ['row 2 quantity 9', 0, 'S1: 9 × Slab 4 × 2 × 0.2, 40 kN'],
    ['the beams are 7 m long', 2, 'B1: 2 × Beam 7 × 0.3 × 0.6, 31.5 kN'],
    ['leave out row 3', 1, 'S2 is left out: Left out by the reply “leave out row 3”.'],
  ])('“%s” changes that row alone', async (reply, at, expected) => {
    expect(await rowsAfter(FLOORS, reply)).toEqual((await rowsAfter(FLOORS)).with(at, expected));
  });

  it('leaves out a row that is said to be hollow', async () => {
    expect((await corrected(FLOORS, 'S2 is hollow-core')).rows[1]).toMatchObject({ status: 'refused', order: [] });
  });

  it.each([
    ['column Q is the quantity', /no such column/],
    ['leave out row 70', /does not have/],
    ['some of them are 250 thick', /Which rows/],
  ])('“%s” changes nothing, and is told why', async (reply, cause) => {
    const { kind, text, files } = await corrected(FLOORS, reply);
    expect([kind, files]).toEqual(['refusal', []]);
    expect(text).toMatch(cause);
  });

  it.each(['thanks, that looks good', 'who is on the gate tomorrow?'])('“%s” is no correction', async (text) => {
    expect(await correctsSchedule(text, (await run(FLOORS)).names, false)).toBeUndefined();
  });
});

describe('a row that needs a plan', () => {
  const WALLS = 'Mark,Type,Length,Height,Thickness,Qty\nW1,wall,6000,3000,200,4\nW2,wall,5000,3000,200,1';
  const [plan] = ask('wall 6x3x0.2').suggestions;

  it('names the plan of its typed request, and is not ordered', async () => {
    const { rows, order, text, doc } = await corrected(WALLS);
    expect([rows[0].status, order]).toEqual(['fail', []]);
    expect(text).toContain(plan.say);
    expect(doc.actions).toMatchObject([{ text: 'adopt the plans' }]);
  });

  it('joins the order once it is adopted, as the typed plan would', async () => {
    const typed = bench().thread('wall 6x3x0.2')(plan.say);
    const ran = await corrected(WALLS, 'adopt W1');
    expect(ran.rows.map(({ status, adopted }) => [status, adopted])).toEqual([
      ['pass', true],
      ['fail', undefined],
    ]);
    expect(ordered(ran)).toEqual([`${4 * typed.view.order[0].quantity} × ${typed.options[0].designation}`]);
    expect(ran.text).toContain('Plan adopted by planner');
  });

  it.each([
    [['adopt the plans'], ['pass', 'pass']],
    [
      ['adopt the plans', 'W1 is 3.2 m high'],
      ['fail', 'pass'],
    ],
    [
      ['adopt the plans', 'undo'],
      ['fail', 'fail'],
    ],
    [["don't adopt the plans"], ['fail', 'fail']],
  ])('after %j', async (replies, expected) => {
    expect((await corrected(WALLS, ...replies)).rows.map(({ status }) => status)).toEqual(expected);
  });
});

it('says that a row may crack, and orders it', async () => {
  // On two anchors, at best wL²/47 over bh²/6: 1.6 MPa from its own weight, before any dynamic factor.
  const ran = await run('Mark,Type,Length,Width,Height,Qty,Formwork\nB1,beam,13000,500,340,1,oiled steel');
  expect(ran.rows[0]).toMatchObject({ status: 'pass', cracking: expect.stringContaining('may crack') });
  expect(ran.text).toContain('May crack: 1 row');
});

it('orders from the channel’s stock, and names what must be bought', async () => {
  const { send, assistant } = bench();
  send('stock T-100-0150');
  const ran = await run(PLANT, assistant.defaults(PLACE));
  expect(ran.rows[0].best.designation).toBe('T-100-0150');
  expect(ran.text).toMatch(new RegExp(`stock.*${ran.rows[2].best.designation}`, 'i'));
});
