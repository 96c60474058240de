import { describe, expect, it } from 'vitest';
import { applyChanges, type Values } from '../../src/core/inputs.js';
import { read, readReply } from '../../src/core/reading/index.js';
import { rangeOf } from '../../src/ranges/index.js';

function design(kind: string, request: string) {
  const { grammar } = rangeOf(kind);
  const earlier = applyChanges(grammar.fields, {}, read(request, grammar).changes);
  const hear = (text: string) => readReply(text, grammar, earlier);
  /** Undefined stands for a value that is gone. */
  const changes = (text: string, expected: Partial<Values>): void => {
    const { doubts, changes } = hear(text);
    expect(doubts).toEqual([]);
    expect(applyChanges(grammar.fields, earlier, changes)).toEqual({ ...earlier, ...expected });
  };
  const asks = (text: string): void => {
    const { doubts, changes } = hear(text);
    expect(doubts).not.toEqual([]);
    expect(Object.values(changes).filter((value) => typeof value === 'number')).toEqual([]);
  };
  return { hear, changes, asks };
}

describe('a reply about a slab', () => {
  const { hear, changes, asks } = design('lift', 'slab 5x2x0.2 varnished timber beta 15 2 anchors spreader 25 MPa');

  it.each([
    ['50 thicker', { thickness: 250 }],
    ['50 thicker, so 250', { thickness: 250 }],
    ['add 500 to the length', { length: 5500 }],
    ['knock 20 off the thickness', { thickness: 180 }],
    ['wider by 0.4', { width: 2400 }],
    ['add 500 to the length and 100 to the width', { length: 5500, width: 2100 }],
    ['add 500 to the length and make it 250 thick', { length: 5500, thickness: 250 }],
    ['add 300 to the length and the width', { length: 5300, width: 2300 }],
    ['trim 100 off each end', { length: 4800 }],
    ['10% thicker', { thickness: 220 }],
    ['half the length', { length: 2500 }],
    ['half as wide again', { width: 3000 }],
    ['increase length 500', { length: 5500 }],
    ['increase thickness 250', { thickness: 250 }],
    ['two more', { anchors: 4 }],
    ['add an anchor', { anchors: 3 }],
    ['another 5 MPa', { strength: 30 }],
    ['beta down by 5', { beta: 10 }],
    ['any better at beta 10?', { beta: 10 }],
    ['cubes are back, 32', { strength: 32 }],
    ['we hoped for 25 but only got 18', { strength: 18 }],
    ['make it 250', { thickness: 250 }],
    ["it's going up to 6.5m", { length: 6500 }],
    ['change 200 to 220', { thickness: 220 }],
    ['6 long not 5', { length: 6000 }],
    ['200 thick should of been 175', { thickness: 175 }],
    ['5.5m not 5, and 250 thick', { length: 5500, thickness: 250 }],
    ["knock 20mm off t'thickness", { thickness: 180 }],
    ['take the strength up to 30', { strength: 30 }],
    ['cubes are 5 MPa shy of that', { strength: 20 }],
    ['cubes are 5 under that', { strength: 20 }],
    ['only 18 MPa by six tomorrow', { strength: 18 }],
    ['stick another pair of anchors in it', { anchors: 4 }],
    ['can we lift on 3', { anchors: 3 }],
    ['lose the spreader', { spreader: false }],
    ['the spreader is 3 m long', {}],
    ['double check the thickness', {}],
  ])('reads “%s”', changes);

  it.each([
    'add 500',
    'strength up to 30',
    'make it 4',
    '500 kg heavier',
    '300 thinner',
    "don't add 50 to the thickness",
    'the nib is 50 thicker',
    'the chains are 500 longer',
    'two more slabs',
    'slings 5 degrees steeper',
    '5 MPa more on site',
    'the lorry is 12 m long',
  ])('asks about “%s”', asks);

  it('takes a length of the chains for the slings', () =>
    expect(hear("new chains, they're 3m long").changes).toEqual({ slings: 3000 }));

  it('never takes the chains for the slab', () => expect(hear('chains are 2 m long').changes.length).toBeUndefined());

  it('shows the sum', () => expect(hear('50 thicker').notes).toEqual(['Thickness: 200 mm + 50 mm = 250 mm.']));

  it('does not count added anchors as bearing', () =>
    design('lift', 'slab 5x2x0.2 n=2').changes('two more anchors', { anchors: 4, bearing: undefined }));
});

describe('a reply about a wall', () => {
  const { hear, changes, asks } = design('lift', 'wall 4x2.5x0.2 oiled steel tilting table beta 30 20 MPa');

  it.each([
    ['raise it by 300', { height: 2800 }],
    ['a fifth higher, same length', { height: 3000 }],
    ['gable one is the same only 3.2 long', { length: 3200 }],
  ])('reads “%s”', changes);

  it.each(['a fifth higher', 'raise it by 5'])('asks about “%s”', asks);

  it('asks about the shape of a gable', () => expect(hear('gable one is 3.2 long').doubts).not.toEqual([]));
});

describe('a reply about a bolt', () => {
  const request = 'bolt tension 8 kN, shear 5 kN, C25/30, concrete 200 thick, edge 100, fixture 12';
  const { changes, asks } = design('bolt', request);

  it.each([
    ['40 closer to the edge', { edge: 60 }],
    ['20% on both loads', { tension: 9.6, shear: 6 }],
    ['double the load', { tension: 16, shear: 10 }],
    ['tension doubles, shear stays the same', { tension: 16 }],
    ['add 2 kN tension and 1 kN shear', { tension: 10, shear: 6 }],
    ["plate's 3 thicker", { fixture: 15 }],
    ['50 thicker', { thickness: 250 }],
    ["slab's only 100 there", { thickness: 100 }],
    ['add 20 packers', { packers: 20 }],
    ['one concrete class lower', { concreteClass: 'C20/25' }],
    ['shear only', { tension: undefined }],
    ["scrub the shear, it's a straight pull", { shear: undefined }],
    ['tension 9.5, shear stops as it is', { tension: 9.5 }],
    ['tension 9.5, no change to the shear', { tension: 9.5 }],
    ['bumped the pull up to 9.5 and shear stays as it is', { tension: 9.5 }],
    ['tension 9.5, keep the shear', { tension: 9.5 }],
    ['forget the edge', { edge: undefined }],
    ['swap tension and shear', { tension: 5, shear: 8 }],
  ])('reads “%s”', changes);

  it.each([
    '2 kN more',
    '5 thicker',
    'make it 9 kN',
    'try a 16',
    'two more bolts',
    'drilled 20 deeper',
    'half the load is wind',
  ])('asks about “%s”', asks);
});

describe('a reply about a timber connector', () => {
  const { changes, asks } = design('timber', 'bracket KR 135 purlin design uplift 3 kN wind C24');

  it.each([
    ['add 30%', { f1Ed: 3.9 }],
    ['a third less uplift', { f1Ed: 2 }],
    ['F4 instead', { f1Ed: undefined, f4Ed: 3 }],
    ['next size down', { product: 'KR 95' }],
    ['permanent not wind', { duration: 'permanent' }],
    ['C16 not 24', { grade: 'C16' }],
    ['corner purlins get half as much again', { f1Ed: 4.5 }],
    ['corner bays get double that uplift', { f1Ed: 6 }],
    ['edge zone so 40 percent extra uplift', { f1Ed: 4.2 }],
    ['yard sent C16', { grade: 'C16' }],
  ])('reads “%s”', changes);

  it.each(['another 2 kN each', 'two more nails'])('asks about “%s”', asks);

  it.each(["engineer's just upped it to 18", 'new wind calcs are in, 18'])('gives “%s” to the one load', (text) =>
    design('timber', 'hold-down uplift 12 kN wind C24').changes(text, { f1: 18 }),
  );
});

describe('a change with words round it', () => {
  const { hear, changes, asks } = design('lift', 'slab 5x2x0.2 varnished timber beta 15 4 anchors spreader 25 MPa');

  it.each([
    ['400 longer so it sits on the far wall', { length: 5400 }],
    ['the doorway has moved, so make it 4.6 long', { length: 4600 }],
    ['20 thicker they changed their minds', { thickness: 220 }],
    ['the grid moved 250 so it is 250 shorter', { length: 4750 }],
    ['measured at three points, 205 thick', { thickness: 205 }],
    ['more wide 10 cm', { width: 2100 }],
    ['leave the spreader off', { spreader: false }],
    ['same except 2.2 wide', { width: 2200 }],
    ['lowest of the three cubes was 19 MPa', { strength: 19 }],
  ])('%s', changes);

  it('quotes a reason back, and lists what was named in passing', () => {
    expect(hear('250 thick because we stack two on the wagon').notes.join()).toContain('taken as the reason');
    expect(hear('400 longer, the columns have moved').ignored).toContain('columns');
  });

  it('still hears an element or an opening that is meant', () => {
    expect(hear("it's a wall now, 250 thick").changes.element).toBe('wall');
    expect(hear('250 thick, with a window').doubts[0].keys).toEqual(['openings']);
    expect(hear('the window has moved').doubts[0].keys).toEqual(['openings']);
  });

  it('keeps a value that comes before “so”', () =>
    changes('cubes came back at 18 so we need 6 anchors', { strength: 18, anchors: 6 }));

  it('never takes a difference for the value', () => asks('chop 250 off the length at the nib end'));
});
