import { describe, expect, it } from 'vitest';
import { lifting } from '../../../src/ranges/lifting/index.js';
import { ask, bench, loads, MAIN } from '../../support/assistant.js';

const xs = ({ positions }) => [...new Set(positions.map(({ x }) => x))];
const grid = (lines, rows) => rows.flatMap((y) => lines.map((x) => [x, y]));
/** With the anchors where they are told to be, as they are once it is cast. */
const placedAt = (stated, placed) =>
  lifting.design({ stated: { ...stated, anchors: placed.length, spreader: true, placed }, defaults: {} }).json;
const slab = (length, width) => ({ element: 'slab', length, width, thickness: 200 });

describe('the cracking screen', () => {
  it.each([
    ['a slab off varnished timber', () => ask(MAIN), 'demould', '0.635'],
    ['that slab off oiled steel', () => ask('slab 5x2x0.2 oiled steel beta 30'), 'transport', '0.665'],
    ['even lines', () => placedAt(slab(8000, 2400), grid([1000, 3000, 5000, 7000], [495, 1905])), 'demould', '0.60'],
    ['bunched lines', () => placedAt(slab(8000, 2400), grid([1656, 3219, 4781, 6344], [495, 1905])), 'demould', '2.47'],
    ['a wide slab', () => placedAt(slab(4000, 3000), grid([665, 2000, 3335], [620, 2380])), 'demould', '0.338'],
    ['a wall tilted on two', () => ask('wall 6x2x0.18 oiled steel 25 MPa beta 0'), 'tilt', '0.84'],
    ['a tall wall tilted on four', () => ask('wall 3x5x0.16 oiled steel n=4'), 'tilt', '3.81'],
  ])('bends %s', (_, design, stage, printed) => {
    const { bending } = design();
    expect([bending.stage, bending.stressMPa.toFixed(printed.length - 2)]).toEqual([stage, printed]);
  });

  it('gives the share of the cracking stress, and promises nothing', () => {
    // 0.635 / 1.10
    expect(ask(MAIN).text).toContain('at 58% of its cracking stress');
    expect(ask(`${MAIN} 25 MPa`).bending.limitMPa).toBeCloseTo(1.55, 2);
  });

  it('leads with the moment, the face and the bars when it may crack, and then a plan that does not', () => {
    const reply = ask('wall 3x5x0.16 oiled steel n=4');
    // M = 78 × 5 / 8; A_s = 1.35 × 48.75e6 / (0.9 × 120 × 435) = 1,401
    expect(reply.verdict).toBe('pass');
    expect(reply.text.split('\n')[1]).toMatch(/may crack: 48\.8 kNm up the wall.* 1410 mm² of bars in the mould face/);
    expect(reply.suggestions[0].say).toBe('tilting table');
  });

  it('fails a lift that no bars could save', () => {
    // M = (4.5 + 1.5) × 3.5² / 2 = 36.75 kNm, against 0.167 × 1,500 × 80² × 12 / 1.35 = 14.3
    const reply = ask('slab 8x1.5x0.12 oiled steel n=4 spacing 1 m');
    expect(reply).toMatchObject({ verdict: 'fail', options: [] });
    expect(reply.text).toMatch(/would break, with 36\.8 kNm .* more than 14\.3/);
    expect(reply.suggestions[0].say).toContain('propose positions');
  });

  it('says what it does not check', () => {
    expect(ask('beam 8x0.2x0.8 oiled steel 25 MPa').text).toContain('stability check');
    expect(ask('beam 6x0.4x0.8 oiled steel 25 MPa').text).not.toContain('stability check');
    expect(ask('element 5 t no demoulding').bending).toBeUndefined();
  });
});

describe('positions', () => {
  it('puts two lines at 0.207 L, and the outer two there when the rest do not bear', () => {
    expect(xs(ask(MAIN))).toEqual([1035, 3965]);
    const idle = xs(ask('beam 6x0.4x0.8 oiled steel 4 anchors'));
    expect([idle[0], idle.at(-1)]).toEqual([1240, 4760]);
  });

  it('makes three an equilateral triangle', () => {
    const [a, b, c] = ask('slab 4x3x0.2 oiled steel 3 anchors').positions;
    const side = (p, q) => Math.hypot(p.x - q.x, p.y - q.y);
    for (const other of [side(b, c), side(c, a)]) expect(Math.abs(other - side(a, b))).toBeLessThan(8);
  });

  it('counts five as four, and says when sharing goes beyond the sheets', () => {
    expect(loads(ask('slab 6x2.4x0.2 oiled steel n=5'))).toEqual(loads(ask('slab 6x2.4x0.2 oiled steel n=4')));
    expect(ask('slab 8x2.4x0.2 6 anchors spreader').text).toContain("beyond Terwa's sheets");
  });
});

describe('slings and crane', () => {
  it('rigs the main request', () => {
    expect(ask(MAIN).rigging).toEqual({
      hookLoadT: expect.closeTo(7.14, 2),
      legLoadT: expect.closeTo(3.71, 2),
      slingLengthMM: expect.closeTo(5660.5, 0),
      // 1,465 / tan 15°
      headroomMM: expect.closeTo(5467.5, 0),
      chainMM: 13,
    });
  });

  it.each([
    [MAIN, /slings ≥ 5\.7 m \(β 15° from the vertical\)/],
    // 1,465 / sin 30° = 2,930
    [`${MAIN}, site beta 30, site 35 MPa`, /≥ 5\.7 m .+ at the plant · slings ≥ 3\.0 m .+ on site/],
    // √(1,465² + 585²) / sin 30° = 3,155
    ['slab 5x2x0.2 oiled steel beta 30 4 anchors', /slings ≥ 3\.2 m/],
    // 0.293 × 6,000 / sin 30° = 3,516, whatever the wall's height
    ['wall 6x2x0.18 oiled steel beta 30 tilting table', /slings ≥ 3\.6 m/],
    [`${MAIN} spreader`, /slings within β 15° of the vertical/],
    ['slab 5x2x0.2 oiled steel beta 0', /slings plumb/],
  ])('%s', (text, line) => expect(ask(text).text).toMatch(line));

  it('takes the angle from a stated leg, and refuses one that is too short', () => {
    // 70 / 2 / cos(asin(1,465 / 4,000))
    expect(loads(ask('slab 5x2x0.2 varnished timber slings 4 m')).demould).toBeCloseTo(37.613, 2);
    // 1,465 / sin 45° = 2,072
    expect(ask('slab 5x2x0.2 varnished timber slings 2 m')).toMatchObject({
      kind: 'refusal',
      text: expect.stringContaining('at least 2.1 m'),
    });
  });

  it('offers to move the anchors closer for short legs, and does not do it unasked', () => {
    const reply = bench().thread('slab 5x2x0.2 oiled steel');
    const { kind, actions } = reply('chains are 2 m long');
    expect(kind).toBe('refusal');
    const { text, command } = actions.find(({ label }) => label.includes('spacing'));
    // 2 × 2,000 × sin 29°, down to 50 mm
    expect(xs(reply(text, { command }))).toEqual([1550, 3450]);
  });

  it('fails a crane that is rated below the load at demoulding', () => {
    expect(ask(`${MAIN}, crane capacity 7 t`)).toMatchObject({ verdict: 'fail', options: [] });
    expect(ask('slab 5x2x0.2 oiled steel, crane capacity 5 t').suggestions[0].say).toBe('crane capacity 6.2 t');
    expect(bench().thread(MAIN)('crane capacity 5 t').text).not.toContain('no longer holds');
    expect(ask(`${MAIN}, crane capacity 7.2 t`).verdict).toBe('pass');
  });
});

it("warns of a pull bar that would reach past the slab's side", () => {
  // 0.207 × 2,400 from the side, and slung in pairs across the slab
  expect(ask('slab 6x2.4x0.2 n=6 spreader').text).toMatch(/legs reach \d+ mm from the anchor, where there are 495/);
});

describe('more elements', () => {
  it('weighs a round slab by its circle, with anchors at 0.7 of its radius', () => {
    const reply = ask('round slab diameter 2400 thickness 200 oiled steel');
    expect(reply.weightKN).toBeCloseTo(25 * Math.PI * 1.2 ** 2 * 0.2);
    expect(xs(reply)).toEqual([360, 2040]);
  });

  it('lifts a column level, and says that standing it up is not designed', () => {
    const reply = ask('column 6x0.4x0.4');
    expect(reply.stages).toEqual(ask('beam 6x0.4x0.4').stages);
    expect(reply.text).toContain('Standing it up is not designed');
  });

  it('gives a stair its weight and no product', () => {
    const reply = ask('stair 12 steps, width 1200, rise 175, going 250, waist 150');
    expect(reply.weightKN).toBeCloseTo(25 * 12 * 1.2 * (0.021875 + 0.15 * Math.hypot(0.175, 0.25)));
    expect(reply).toMatchObject({ verdict: 'open', options: [] });
  });
});

it('keeps the positions once it is cast', () => {
  const reply = bench().thread('slab 8x2.4x0.2 oiled steel 6 anchors spreader');
  reply('already cast');
  expect(reply('beta 15').positions).toEqual(reply.first.positions);
});
