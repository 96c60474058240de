import { describe, expect, it } from 'vitest';
import { tokenise } from '../../src/language/tokens.js';

const amounts = (text) =>
  tokenise(text).tokens.flatMap(({ amount }) => (amount ? [[amount.value, amount.unit?.dimension]] : []));
const words = (text) => tokenise(text).tokens.map((token) => token.text);

describe('an amount', () => {
  it.each([
    ['two fifty', 250, undefined],
    ['five point two', 5.2, undefined],
    ['too point four', 2.4, undefined],
    ['twenty-five hundred', 2500, undefined],
    ['two hundred mil', 200, 'length'],
    ['three and a half tonnes', 35, 'force'],
    ['fifteen, one five, kilonewtons', 15, 'force'],
    ['2½ m', 2500, 'length'],
    [`12' - 4 1/2"`, 3771.9, 'length'],
    ['5,000 kg', 50, 'force'],
    ['0,250 m', 250, 'length'],
    ['450 daN', 4.5, 'force'],
    ['35 N', 35, 'stress'],
    ['3500 N', 3.5, 'force'],
    ['700 in from the left', 700, undefined],
    ['4 Türen', 4, undefined],
  ])('%s', (text, value, dimension) => expect(amounts(text)).toEqual([[expect.closeTo(value), dimension]]));

  it('is not trusted where a point may mark thousands', () => expect(amounts('5.000 kg')).toEqual([[NaN, 'force']]));

  it('gives a count to the word after it', () =>
    expect(amounts('two hundred two pins').map(([value]) => value)).toEqual([200, 2]));

  it.each(['21/12/2026', '7:30', '£450', '3) wall'])('is not found in %s', (text) => expect(amounts(text)).toEqual([]));
});

describe('spelling', () => {
  it('mends a slip to one of our words', () => expect(words('sprader forklfit')).toEqual(['spreader', 'forklift']));
  it('leaves an English word that is a letter from one of ours', () => expect(words('slob')).toEqual(['slob']));
  it('parts two of our words that were run together', () => expect(words('oiledsteel')).toEqual(['oiled', 'steel']));
});
