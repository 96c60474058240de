import { describe, expect, it } from 'vitest';
import { ask, bench } from '../../support/assistant.js';
import { some } from './lifts.js';
import { calculate, plainPlacing, stresses } from './second-calculator.js';

const passing = some(300, 1992, (lift) => {
  const reply = ask(lift.text);
  return reply.verdict === 'pass' && { lift: { ...lift, positions: reply.positions }, reply };
});

const near = (value, share = 1e-6) =>
  value === undefined
    ? undefined
    : expect.toSatisfy((own) => Math.abs(own - value) <= share * value + 1e-9, String(value));

/** The edge distance and spacing that the reply gives for its product. */
function roomOf({ view }) {
  const [, edge, spacing] = /edge ≥ (\d+) mm · spacing ≥ (\d+) mm/i.exec(view.options[0].detail).map(Number);
  return { edge, spacing };
}

function isLegal({ shape, length, breadth, openings }, positions, { edge, spacing }) {
  const gap = (at, from, size) => Math.max(from - at, at - from - size);
  const clear = ({ x, y }) =>
    shape !== 'slab' || openings.every((o) => Math.max(gap(x, o.x, o.width), gap(y, o.y, o.height)) >= edge - 1);
  return positions.every(
    (p, i) =>
      Math.min(p.x, length - p.x, ...(shape === 'slab' ? [p.y, breadth - p.y] : [])) >= edge - 1 &&
      clear(p) &&
      positions.slice(0, i).every((q) => Math.hypot(p.x - q.x, p.y - q.y) >= spacing - 1),
  );
}

function centreOf({ length, breadth, openings }) {
  const parts = [{ x: 0, y: 0, width: length, height: breadth }, ...openings];
  const area = ({ width, height }, i) => (i ? -1 : 1) * width * height;
  const mean = (at) =>
    parts.reduce((sum, part, i) => sum + area(part, i) * at(part), 0) /
    parts.reduce((sum, part, i) => sum + area(part, i), 0);
  return { x: mean(({ x, width }) => x + width / 2), y: mean(({ y, height }) => y + height / 2) };
}

describe('300 seeded lifts that pass', () => {
  it('agree with the second calculator', () => {
    for (const { lift, reply } of passing) {
      const { weightKN, stages, bending, rigging } = calculate(lift);
      // Rounding to 5 mm unbalances equal shares a little, and the two take that up differently.
      expect.soft(reply.json, lift.text).toMatchObject({
        weightKN: near(weightKN),
        stages: stages.map(({ stage, loadKN }) => ({ stage, loadKN: near(loadKN, 0.002) })),
        bending: { utilisation: near(bending.utilisation, 0.03) },
        rigging: {
          hookLoadT: near(rigging.hookLoadT),
          legLoadT: near(rigging.legLoadT, 0.002),
          slingLengthMM: near(rigging.slingLengthMM),
          headroomMM: near(rigging.headroomMM),
          // The rules leave open how six or more hang from a spreader: in pairs here, and on two slings there.
          ...(!(lift.spreader && lift.anchors > 5) && { chainMM: rigging.chainMM }),
        },
      });
    }
  });

  it('have legal positions, balanced to the rounding', () => {
    for (const { lift, reply } of passing) {
      expect(isLegal(lift, lift.positions, roomOf(reply)), lift.text).toBe(true);
      for (const axis of lift.shape === 'wall' ? ['x'] : ['x', 'y']) {
        const mean = lift.positions.reduce((sum, point) => sum + point[axis], 0) / lift.anchors;
        expect(Math.abs(mean - centreOf(lift)[axis]), lift.text).toBeLessThanOrEqual(5);
      }
    }
  });

  it('bend no more on three or more sharing lines than on the plain placing, where that fits', () => {
    const along = (lift) =>
      Math.max(
        ...stresses(lift).flatMap(({ way, utilisation }) => (/lengthwise|top edge/.test(way) ? utilisation : [])),
      );
    const shared = passing.filter(({ lift, reply }) => {
      const lines = new Set(lift.positions.map(({ x }) => x)).size;
      const even = lift.sharing && lift.anchors % 2 === 0 && lines > 2 && !lift.openings.length;
      return even && isLegal(lift, plainPlacing(lift), roomOf(reply));
    });
    expect(shared.length).toBeGreaterThan(30);
    for (const { lift } of shared)
      expect(along(lift), lift.text).toBeLessThanOrEqual(1.002 * along({ ...lift, positions: plainPlacing(lift) }));
  });
});

it('passes with each suggested plan, sent in the thread', () => {
  const { thread } = bench();
  let id = 0;
  const planned = some(60, 818, ({ unangled }) => {
    const { suggestions } = ask(unangled);
    return suggestions?.length && { unangled, suggestions };
  });
  for (const { unangled, suggestions } of planned)
    for (const { say, outcome } of suggestions) {
      const reply = thread(unangled, `t${id++}`)(say);
      expect(reply.verdict, `${unangled} → ${say}`).toBe('pass');
      expect(outcome).toContain(`${reply.anchors} × ${reply.options[0].designation}`);
      expect(reply.bending.utilisation > 1, `${unangled} → ${say}`).toBe(outcome.includes('may crack'));
    }
});

it('never raises a load for a longer sling', () => {
  const rigged = some(60, 4, ({ unangled }) => {
    const replies = [3, 4, 5.5, 9]
      .map((length) => ask(`${unangled}, slings ${length} m`))
      .filter(({ stages }) => stages);
    return replies.length > 1 && { unangled, replies };
  });
  for (const { unangled, replies } of rigged)
    for (const [i, longer] of replies.slice(1).entries())
      for (const [stage, { loadKN }] of longer.stages.entries())
        expect(loadKN, unangled).toBeLessThanOrEqual(replies[i].stages[stage].loadKN + 1e-9);
});
