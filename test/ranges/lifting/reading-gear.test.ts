import { describe, expect, it } from 'vitest';
import { ask } from '../../support/assistant.js';
import { changes, doubts, SLAB, SLAB_WORDS } from './read.js';

describe('in a request', () => {
  it.each([
    ['slings 3 m', { slings: 3000 }],
    ['chains are 2 m long', { slings: 2000 }],
    ['we only have 3m brothers', { slings: 3000 }],
    ['sling length 3500', { slings: 3500 }],
    ['with 10 ft chains', { slings: 3048 }],
    ['slings at least 4 m', { slings: 4000 }],
    ['slings 3-4 m', { slings: 3000 }],
    ['4 leg chains 3m', { anchors: 4, slings: 3000 }],
    ['on 2 x 4m chains', { anchors: 2, slings: 4000 }],
    ['4 m slings at 30 degrees', { slings: 4000, beta: 30 }],
    ['4m two leg chains', { anchors: 2, slings: 4000 }],
    ['with two 5 metre grade 8 chains', { anchors: 2, slings: 5000 }],
    ['slings at 15', { beta: 15 }],
    ['beta 15 site slings 3 m', { beta: 15, 'slings.site': 3000 }],
    ['6 m chains in the yard, 4 m chains on site', { 'slings.plant': 6000, 'slings.site': 4000 }],
    ['spreader 3 m long, 2 m chains', { spreader: true, slings: 2000 }],
    ['crane capacity 5 t', { crane: 50 }],
    ['crane max 5 t', { crane: 50 }],
    ['crane good for 8 t at 4 m radius', { crane: 80 }],
    ['weight 6 t crane 10 t', { weight: 60, crane: 100 }],
    ['our crane only lifts 5 t', { crane: 50 }],
    ['crane capacity 10 t at the plant and 6 t on site', { crane: 100, 'crane.site': 60 }],
    ['crane capacity: plant 10 t, site 6 t', { crane: 100, 'crane.site': 60 }],
    ['10 t gantry', { crane: 100, dynamic: 1.3 }],
    ['5 t forklift', { crane: 50, dynamic: 2.5 }],
    ['forklift, crane capacity 5 t', { crane: 50, dynamic: 2.5 }],
    ['the 50 tonne mobile on site', { 'crane.site': 500 }],
    ['site has a 50 t crane', { 'crane.site': 500, 'dynamic.site': 1.3 }],
    ['3 m chains rated 4.25 t', { slings: 3000, slingRating: 42.5 }],
    ['chains rated 4 t, crane now 10 t', { slingRating: 40, crane: 100 }],
    ['20 t excavator', { dynamic: 4 }],
  ])('%s', (text, expected) => expect(changes(`${SLAB_WORDS} ${text}`)).toEqual({ ...SLAB, ...expected }));

  it("never takes the slings' length for the element's", () => {
    expect(changes('slab 2 m wide 200 thick, chains 3 m long')).not.toHaveProperty('length');
  });

  it.each([
    ['slings up to 4 m', /limit/],
    ['13 mm chains', /13 mm/],
    ['crane says 6 t', /rating, or what the element weighs/],
    ['6 t forklift', /rating, or what the element weighs/],
    ['SWL 5 t', /rating/],
    ['crane capacity 5', /unit/],
    ['spreader rated 10 t', /rating of some gear/],
    ['5 t clutches', /rating of some gear/],
    ['by crane, shackles rated 3.25 t', /rating of some gear/],
  ])('asks about %s', (text, cause) => expect(doubts(`${SLAB_WORDS} ${text}`)).toMatch(cause));

  it('fails a lift that the crane cannot carry', () => {
    expect(ask(`${SLAB_WORDS} oiled steel, crane capacity 5 t`).verdict).toBe('fail');
    expect(ask(`${SLAB_WORDS} oiled steel, 10 t gantry`).verdict).toBe('pass');
  });
});

describe('in a thread', () => {
  it.each([
    [{}, 'chains are 2 m long', { slings: 2000 }],
    [{}, "new chains, they're 3 m long", { slings: 3000 }],
    [{}, 'site only have 3 m chains', { 'slings.site': 3000 }],
    [{ slings: 4000 }, 'slings a metre longer', { slings: 5000 }],
    [{ slings: 4000 }, 'a metre longer', { length: 6000 }],
    [{ slings: 4000 }, 'chains are 5 m not 4', { slings: 5000 }],
    [{ dynamic: 2.5 }, 'crane capacity 5 t', { crane: 50 }],
    [{ dynamic: 2.5 }, 'site crane is only good for 4 t', { 'crane.site': 40 }],
    [{ dynamic: 2.5 }, 'use the 10 t gantry instead', { crane: 100, dynamic: 1.3 }],
    [{ crane: 50 }, 'crane is 10 t not 5', { crane: 100 }],
  ])('%j, %s', (earlier, text, expected) => expect(changes(text, { ...SLAB, ...earlier })).toEqual(expected));

  it('asks how long the slings are, when they are to be longer than was never said', () => {
    expect(doubts('slings a metre longer', SLAB)).toMatch(/difference/);
  });
});
