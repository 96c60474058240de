import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ask, bench } from '../../support/assistant.js';
import { phoneLines } from '../../support/phone.js';

const FULL = '4 bolts 150 square, 10 kN tension, 8 kN shear, edge 100, 210 slab C30/37, 12 plate';

describe('the card', () => {
  test.each([
    'bolt tension 5 kN',
    'bolt 5 kN',
    FULL,
    'bolt 8 kN pull, 5 kN shear, C25/30, concrete 200 thick, edge 100, fixture 12',
    '2 bolts 120 apart shear 1 kN wind each, 20 grout, 10 plate, edge 150',
    'bolt shear 3 kN through 45 timber',
    'bolt shear 8 kN edge 80 corner 120',
    'bolt tension 60 kN',
    'bolt tension 5 kN outdoors',
    'm2 M12x125 edge 100 C30/37',
  ])('fits a phone, and says where an m2 may be used: %s', (request) => {
    const { text } = ask(request);
    expect(phoneLines(text)).toBeLessThanOrEqual(32);
    expect(text).toMatch(/non-cracked/);
    expect(text).toMatch(/engineer verifies/);
    expect(text).toMatch(/dry interior/);
  });

  test('gives the answer, the conditions, the load and the fitting, in that order', () =>
    // 5 × 1.4 = 7 kN of the M8's 8 kN. Its sheet: h_nom 58.5, a hole of 70, 15 Nm, spanner 13, clearance 9.
    expect(ask('bolt tension 5 kN').text).toMatch(
      /^.*7 kN\nUse 1 × m2 M8x80.*87\.5%.*\s+Only if:.*\s+Unfactored tension 5 kN \(0\.5 t\)\s+Hammer-drill Ø8 × 70 .*≥ 59 deep.*15 Nm, spanner 13.*Ø9[\s\S]*Assumed:/,
    ));

  test.each(['≥ 150 ·', 'tension 10 kN', 'shear 8 kN', '≥ 100', '≥ 210', 'C30/37', '≤ 12 '])(
    'shows “%s” once',
    (input) => expect(ask(FULL).text.split(input)).toHaveLength(2),
  );

  test('makes a stated gap a condition', () =>
    expect(ask('bolt shear 1 kN, stand-off 15, plate 10').text).toMatch(/Only if:.*gap or packing ≤ 15/));

  test('leads with a change that works, and keeps the arithmetic and the other sizes for the working', () => {
    const reply = bench().thread('bolt shear 8 kN edge 80 corner 120');
    const { text, suggestions } = reply.first;
    expect(text.split('\n\n')[0]).toContain(`Works with “${suggestions[0].say}”`);
    expect(text).not.toMatch(/1\.4 × 8|M6x65/);
    expect(reply('working').text).toMatch(/1\.4 × 8[\s\S]*M6x65/);
    expect(reply(suggestions[0].say).verdict).toBe('pass');
  });
});

describe('the room', () => {
  test('is never less than the spacing requires', () => {
    // M20: an edge of 300 needs a spacing of 400, and a spacing of 200 an edge of 400. 3 h_ef is only 300.
    const { text, view } = ask('2 bolts M20 spacing 200 tension 25 kN');
    expect(text).toContain('no edge within 400');
    expect(view.figure.clear).toBe(400);
    expect(view.installation.map((row) => row.text).join()).toContain('no edge within 400');
  });

  test('is the design’s, and not the product’s least', () => {
    // An M8 may be 45 from an edge, and has its whole cone at 3 × 50.
    const room = ask('bolt tension 5 kN').view.installation.find(({ label }) => label === 'Room');
    expect(room.text).toContain('no edge within 150');
    expect(room.text).not.toContain('45');
  });

  test('is enough: the same bolts pass in a corner at the printed lengths', () => {
    const fixing = fc.record({
      bolts: fc.constantFrom(1, 2, 4),
      spacing: fc.integer({ min: 60, max: 400 }),
      tension: fc.integer({ min: 0, max: 30 }),
      shear: fc.integer({ min: 0, max: 30 }),
    });
    const holds = fc.property(fixing, ({ bolts, spacing, tension, shear }) => {
      const loads = [tension && `tension ${tension} kN`, shear && `shear ${shear} kN`].filter(Boolean);
      const request = [bolts > 1 ? `${bolts} bolts, spacing ${spacing}` : 'bolt', ...loads].join(', ');
      const { verdict, text, options } = ask(request);
      fc.pre(verdict === 'pass');
      const [, thickness, edge] = /concrete ≥ (\d+) thick.*no edge within (\d+)/.exec(text);
      const room = `concrete ${thickness} thick, edges ${edge} and ${edge}`;
      expect(ask(`${request}, ${options[0].designation}, ${room}`).verdict).toBe('pass');
    });
    fc.assert(holds, { seed: 12, numRuns: 100 });
  });
});
