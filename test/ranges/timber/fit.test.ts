import { describe, expect, test } from 'vitest';
import { ask, bench, designations } from '../../support/assistant.js';

describe('the fasteners’ reach', () => {
  // 40 − 3 = 37 through a hold-down, and 40 − 4 = 36 through a bracket.
  test.each([
    ['R 440 uplift 6 kN wind, nails 4x40, 38x89 stud', 'pass'],
    ['R 440 uplift 6 kN wind, nails 4x40, 37x89 stud', 'fail'],
    ['R 440 uplift 6 kN wind, nails 4x40, 89x37 stud', 'fail'],
    ['R 440 uplift 6 kN wind, nails 4x50, 45 stud', 'fail'],
    ['R 440 uplift 6 kN wind, nails 4x50, 2x6 stud', 'fail'],
    ['KR 95 uplift 2 kN wind, nails 4x40, purlin 37x145', 'pass'],
    ['KR 95 uplift 2 kN wind, nails 4x40, purlin 36x145', 'fail'],
    // 60 − 4 = 56
    ['KR 137 uplift 2 kN wind, purlin 45x145', 'fail'],
  ])('%s: %s', (request, verdict) => expect(ask(request).verdict).toBe(verdict));

  test('is given as the reason, with shorter nails as the plan', () => {
    const reply = bench().thread('R 440 uplift 6 kN wind, nails 4x60, 38x89 stud');
    expect(reply.first.text).toMatch(/over 57 thick, not 38\nWorks with “nails 4x40”/);
    expect(reply(reply.first.suggestions[0].say).verdict).toBe('pass');
  });

  test('picks screws where every nail would come through', () =>
    // 9 kN / (0.9 × 1.88 / 1.3) = 6.9
    expect(ask('hold-down uplift 6 kN wind 35x90 stud').text).toMatch(/7 screws 5x35[\s\S]*go 32 into the 35/));

  test('is a condition when no size is given', () =>
    expect(ask('bracket purlin uplift 2 kN wind').text).toMatch(/timber over 36 thick · purlin ≥ 95 high/));

  test('warns when a pair’s nails pass each other', () => {
    const pair = (width) => ask(`2 KR 95 purlin ${width}x145 uplift 4 kN wind spacing 160`).text;
    expect(pair(71)).toContain('opposite nails miss each other');
    expect(pair(72)).not.toContain('miss each other');
  });
});

describe('a purlin’s height', () => {
  test.each([
    [94, []],
    [95, ['KR 95']],
    [135, ['KR 95', 'KR 135']],
    [137, ['KR 95', 'KR 135', 'KR 137']],
  ])('%i takes %j', (height, brackets) =>
    expect(designations(ask(`bracket purlin 60x${height} uplift 2 kN wind`))).toEqual(brackets),
  );

  test('is given as the reason', () =>
    expect(ask('KR 135 purlin 45x95 uplift 2 kN wind').text).toContain('135 high for its full pattern, not 95'));
});

describe('a pair’s bolts', () => {
  const PAIR = '2 KR 95 purlin 100x160 uplift 4 kN wind';

  // From 100 + 2 × 4 + an M10's nut of 17, to 100 + 2 × 90 − 10.
  test.each([
    [80, 'open'],
    [124, 'open'],
    [125, 'pass'],
    [270, 'pass'],
    [271, 'open'],
  ])('at %i are %s', (spacing, verdict) => expect(ask(`${PAIR}, spacing ${spacing}`).verdict).toBe(verdict));

  test('are asked for beside the connector’s result', () =>
    // 1.4 × 6 / 2
    expect(ask(PAIR).text).toMatch(/Passes: 2 × KR 95.*4\.2 kN design tension each[\s\S]*125 to 270/));

  test('leave room for the nut of the bolt that is used', () => {
    // An M16's nut is 24 across: 100 + 8 + 24.
    expect(ask(`${PAIR}, bolt M16, spacing 131`).verdict).toBe('open');
    expect(ask(`${PAIR}, bolt M16, spacing 132`).verdict).toBe('pass');
  });

  test('limit the timber where its size is not given', () =>
    // At least 36 + 1 for the nails, and at most 150 − 8 − 17.
    expect(ask('2 KR 95 column uplift 3 kN wind spacing 150').text).toContain('timber 37 to 125 wide'));
});

describe('materials', () => {
  test.each([
    'stainless hold-down uplift 6 kN',
    'hold-down uplift 6 kN wind, A4 bolt',
    'bracket uplift 2 kN in 1.4401',
    'stainless KR 95',
    'list stainless brackets',
  ])('refuses “%s”', (request) =>
    expect(ask(request)).toMatchObject({ kind: 'refusal', text: expect.stringMatching(/no stainless.*no substitute/) }),
  );

  test('holds a design that turns out to need stainless', () =>
    expect(bench().thread('hold-down uplift 6 kN')('stainless').text).toMatch(/no stainless[\s\S]*on hold/i));

  test('asks for the density of LVL, and says what CLT is taken as', () => {
    expect(ask('hold-down 6 kN wind LVL').kind).toBe('question');
    expect(ask('hold-down 6 kN wind LVL density 420').verdict).toBe('pass');
    expect(ask('hold-down 6 kN wind CLT').text).toMatch(/“CLT” is rated at[\s\S]*Assumed:.*C24/);
  });
});
