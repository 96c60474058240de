import { describe, expect, it } from 'vitest';
import { ask, bench, designations, loads, MAIN } from '../../support/assistant.js';

const lead = (reply) => reply.text.split('\n').slice(0, 2).join('\n');
const xs = (reply) => reply.view.figure.anchors.map(({ x }) => Math.round(x));

describe("the sheets' worked examples", () => {
  it.each([
    [`${MAIN}, site beta 30, site 35 MPa`, 50, { demould: 36.4, transport: 33.8, site: 37.7 }],
    [
      'wall 7.5x2x0.18 oiled steel beta 0 n=2, site beta 30, site 35 MPa',
      67.5,
      { demould: 24.375, tilt: 21.938, transport: 43.875, site: 50.895 },
    ],
    [
      'wall 6x2x0.18 oiled steel beta 0, site beta 30, site 45 MPa',
      54,
      { demould: 19.5, tilt: 17.55, transport: 35.1, site: 40.716 },
    ],
    [
      'double-T 8.5 m long, flange 3x0.1, webs 0.35/0.25x0.3, beta 30, n=4, 25 MPa',
      102,
      { demould: 88.74, transport: 38.454, site: 38.454 },
    ],
  ])('%s', (text, weight, expected) => {
    const reply = ask(text);
    expect(reply.weightKN).toBeCloseTo(weight);
    expect(loads(reply)).toEqual(expected);
  });

  it('names the load group, and no product, for a double-T known by its weight', () => {
    const reply = ask('double-T 102 kN beta 30 n=4 25 MPa');
    expect(reply.options).toEqual([]);
    expect(reply.text).toMatch(/88\.74 kN.*load group 100 kN[\s\S]*flange/);
  });
});

describe('loads, worked by hand', () => {
  it.each([
    // (27 + 6 × (0.3 + 1.2)) × 1.16 / 2
    ['beam 6x0.3x0.6 oiled steel', 'demould', 20.88],
    // (80 + 3 × 80) × 1.16 / 4, and (75 + 4 × 75) × 1.16 / 2
    ['ribbed slab 80 kN n=4', 'demould', 92.8],
    ['waffle panel 3 m3', 'demould', 217.5],
    // A stated area never lowers a double-T's 2 F_G, and may raise it: (100 + 3 × 80) × 1.16 / 2
    ['double-T 100 kN contact area 10 m2', 'demould', 174],
    ['double-T 100 kN contact area 80 m2', 'demould', 197.2],
    // (40 + 2 faces × 10) / 2, and one face once the mould is opened
    ['wall 4x2.5x0.16 oiled steel beta 0 cast upright', 'demould', 30],
    ['wall 4x2.5x0.16 oiled steel beta 0 cast upright, mould opened first', 'demould', 25],
    // 40/2 × 2.5 × 1.16 / 2
    ['wall 4x2.5x0.16 tilting table, delivered flat, site forklift', 'site-tilt', 29],
    // At 20°, 1/cos β = 1.0642 is above the 1.04 printed for 15°. At 45°, 1.4142 is above the printed 1.41.
    ['slab 5x2x0.2 beta 20', 'transport', 34.586],
    ['slab 5x2x0.2 beta 45', 'transport', 45.962],
    // 48 × 1.3 × 2/3
    ['beam 6x0.4x0.8 spreader beta 0 a=1 b=2', 'transport', 41.6],
    // 50 × 1.1 × 1.16 / 2 at the plant, but 1.3 on site
    ['slab 5x2x0.2 psi 1.1', 'transport', 31.9],
    ['slab 5x2x0.2 psi 1.1', 'site', 37.7],
    // 9 m² left: (45 + 9) / 2
    ['slab 5x2x0.2 oiled steel beta 0 opening 1x1 in the middle', 'demould', 27],
    // A 2 × 2 door in 6 × 3: 14 m², 70 kN, y_G = (18 × 1.5 − 4 × 1) / 14 = 1.643; 70 × 1.643/3 × 1.3 / 2
    ['wall 6x3x0.2 beta 0 door 2x2 in the middle', 'tilt', 24.917],
  ])('%s: %s', (text, stage, load) => expect(loads(ask(text))[stage]).toBe(load));

  it.each([
    ['n=4', 4],
    ['4 anchors', 2],
    ['n=4 no spreader', 2],
    ['4 anchors on a lifting beam', 4],
    ['4 anchors, no spreader, compensating slings', 4],
    ['6 anchors', 2],
    ['3 anchors', 3],
    ['n=1', 1],
  ])('%s bears on %i', (rigging, bearing) => expect(ask(`slab 5x2x0.2 ${rigging}`).bearingAnchors).toBe(bearing));
});

describe('which anchors pass', () => {
  it('answers the main request', () => {
    const reply = ask(MAIN);
    expect(reply.options).toEqual([
      { designation: 'T-075-0140', productNumber: '43842', utilisation: expect.closeTo(36.4 / 38.6) },
      { designation: 'T-100-0150', productNumber: '43273', utilisation: expect.closeTo(36.4 / 42) },
      { designation: 'T-150-0140', productNumber: '43851', utilisation: expect.closeTo(36.4 / 37.5) },
    ]);
    expect(lead(reply)).toContain('Use 2 × T-075-0140 (no. 43842) · 94.4% at demoulding');
    expect(reply.text).toContain('HBB M20x140 would, with 4 anchors, on a spreader, at 25 MPa');
    const working = bench().thread(MAIN)('working').text;
    expect(working).toMatch(/rated from 25 MPa.\nHBB M30x240 needs 270 mm/);
    expect(working).toMatch(/edge ≥ 465 mm · spacing ≥ 550 mm[\s\S]*mesh 2 × 160/i);
    expect(xs(reply)).toEqual([1035, 3965]);
  });

  it.each([
    [`is T-100-0135 ok for ${MAIN}`, /36\.3 kN, against 36\.4 kN at demoulding \(100\.3%\)/],
    [`T-040-0170 ${MAIN}`, /needs 210 mm of thickness and has 200/],
    [`T-050-0150 ${MAIN}`, /no capacity in the tables/],
    ['HBB M42x300 beam 6x0.4x0.8', /no capacity in the tables/],
    ['HBB M30x380 beam 6x0.3x0.6', /needs 760 mm of height/],
    ['HBB M20x140 slab 2x2x0.2 25 MPa beta 31', /β 30° at most/],
    ['HBB M30x240 wall 3x2x0.2', /tilting needs the long range/],
    ['T-075-0140 slab 4x0.9x0.2', /needs 930 mm of width/],
    ['T-075-0540 wall 3x2x0.2 tilting table', /needs 3260 mm of length/],
    ['T-075-0140 slab 5x2x0.2 oiled steel, anchors 0.4 m from each end', /needs 465 mm to the edge and has 400/],
    ['T-075-0140 slab 5x2x0.2 oiled steel, spacing 500', /needs 550 mm between anchors/],
    ['t-slot wall 4x2.5x0.16, tilted by its anchors', /no tilting capacity.*tilting table.*TKA/],
  ])('%s fails', (text, reason) => {
    const reply = ask(text);
    expect(reply).toMatchObject({ kind: 'lift', options: [] });
    expect(reply.text).toMatch(reason);
  });

  it('reads the column at or below the real strength, and the angled one from 30°', () => {
    const capacity = (more) => ask(`T-075-0200 slab 4x2x0.24 ${more}`).view.checks[0].capacity;
    expect(['beta 29.9', 'beta 30', 'beta 30 24.9 MPa', 'beta 30 25 MPa', 'beta 30 C50/60'].map(capacity)).toEqual([
      '63.8 kN',
      '60 kN',
      '60 kN',
      '75 kN',
      '60 kN',
    ]);
  });

  it('falls back on the reinforced table for a wall, and then requires its bars', () => {
    const reply = ask('wall 7.5x2x0.18 oiled steel beta 0, site beta 30, site 35 MPa, tilting table');
    expect(designations(reply)).toEqual(['HBB M36x300', 'HBB M36x420', 'T-075-0300', 'T-075-0540', 'T-100-0680']);
    const chosen = ask('T-075-0300 wall 7.5x2x0.18 oiled steel beta 0, site beta 30, site 35 MPa, tilting table');
    expect(lead(chosen)).toContain('only with edge bars and stirrups');
    expect(chosen.text).toMatch(/6 stirrups Ø10, 1050 long.*angled-pull bar 1 × Ø16 × 2300/);
  });

  it('lists the larger of two printed turning bars', () => {
    expect(ask('HBB M36x420 wall 4x2.5x0.22 oiled steel beta 0').text).toMatch(/turning bar Ø14, L 700, H 120/);
  });

  it('says when a restored cell decides', () => {
    expect(ask('T-025-0085 slab 3x2x0.15 oiled steel 25 MPa').text).toContain('restored table cell');
    expect(ask('T-025-0085 slab 3x2x0.15 oiled steel 35 MPa').text).not.toContain('restored');
  });

  it.each([
    ['slab 5x2x0.2 25 MPa', 'only once the concrete has reached 25 MPa'],
    [`${MAIN} site 35 MPa`, 'on site only once the concrete has reached 35 MPa'],
    ['slab 5x2x0.2 n=4', 'only with a spreader or compensating slings'],
    ['wall 4x2.5x0.16 tilting table', 'only off a tilting table'],
    ['beam 6x0.4x0.8 oiled steel a=1 b=2', 'only with a spreader, the hook over the centre of gravity'],
    ['slab 5x2x0.2 no demoulding', 'not for lifting out of the mould'],
  ])('%s leads with its condition', (text, condition) => expect(lead(ask(text))).toContain(condition));

  it('balances the anchors about a centre of gravity off the middle, and clear of an opening', () => {
    // 0.293 × 8000 either side of 3500, to 5 mm
    expect(xs(ask('beam 8x0.4x0.8 cog 3.5 m from the left'))).toEqual([1155, 5845]);
    // A door 300 below the top lies under the ideal place, so T-075-0300 keeps 455 from its sides at 800 and 1800.
    const [left, right] = xs(
      ask('T-075-0300 wall 6x2.4x0.2 oiled steel 25 MPa tilting table, door 1x2.1 at 0.8 m from the left'),
    );
    expect(left).toBe(2255);
    // x_G = (14.4 × 3000 − 2.1 × 1300) / 12.3
    expect((left + right) / 2).toBeCloseTo(3290, -1);
  });

  it.each([
    MAIN,
    'slab 5x2x0.2',
    'wall 7.5x2x0.18 oiled steel',
    'slab 3x2x0.16 telehandler, site beta 45',
    `T-100-0135 ${MAIN}`,
    'slab 5x2x0.2 oiled steel, spacing 300',
  ])('keeps each promise made for %s', (text) => {
    const { suggestions } = ask(text);
    expect(suggestions).not.toHaveLength(0);
    for (const { say, outcome } of suggestions)
      expect(outcome).toContain(bench().thread(text)(say).options[0].designation);
  });
});

describe('what is outside the tables', () => {
  it.each([
    ['slab 5x2x0.2 beta 46', /45°/],
    ['slab 5x2x0.2 30° to the horizontal', /β 60°/],
    ['slab 5x2x0.2 14 MPa', /Do not lift it yet/],
    ['slab 5x2x0.2 C8/10', /Do not lift it yet/],
    ['slab 5x2x0.2 psi 0.9', /never below 1/],
    ['slab 5x2x0.2 site psi 1.2', /at least 1.3 on site/],
    ['slab 5x2x0.2 q=0.5', /1 kN\/m²/],
    ['lightweight slab 5x2x0.2', /normal-weight/],
    ['slab 5x2x0.2 density 1800 kg/m3', /normal-weight/],
    ['hollowcore 6x1.2x0.2', /solid/],
    ['sandwich panel 6x3x0.3', /solid/],
    ['beam 6x0.3x0.6 n=3 spreader', /compensating/],
    ['beam 6x0.3x0.6 a=1 b=2 no spreader', /need a spreader/],
    ['beam 6x0.3x0.6 anchors at 1 m and 2 m', /either side/],
    ['double-T 102 kN 2 anchors', /at least four/],
    ['slab 5x2x0.2 pitched on site', /Only a wall/],
    ['slab 5x2x0.2 black hbb', /Nothing is made/],
  ])('%s', (text, cause) => {
    const reply = ask(text);
    expect(reply.kind).toBe('refusal');
    expect(reply.text).toMatch(cause);
  });
});
