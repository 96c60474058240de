/** How a bolted fixing is read. Its words are in prompts/words/bolts.txt and fixing.txt. */
import { phrase, question } from '../../../core/index.js';
import {
  askFor,
  type Grammar,
  is,
  type Meaning,
  nameRule,
  refuse,
  type Sheet,
  type Span,
  spanning,
} from '../../../core/reading/index.js';
import { fixingReading } from '../../fixing/index.js';
import { BOLT_FIELDS, type BoltValues } from '../fields.js';
import { claim } from './claim.js';
import { former } from './former.js';
import { bearings, restatedTotal, strayDirection, swappedLoads, turnedLoad } from './loads.js';
import { BOLT_ROLES } from './roles.js';
import { SIGNS } from './signs.js';
import { ladders, TOPICS } from './topics.js';

const { BOLT_NAMES, CONCRETE_MEANINGS, CONCRETE_NAMES, RULED_OUT, UNDIRECTED } = fixingReading;
const { concrete, namedBolts, needsValue, placeLoads, spacedQuantity } = fixingReading;

type BoltSheet = Sheet<BoltValues>;

const MEANINGS: Record<string, Meaning<BoltValues>> = {
  ...CONCRETE_MEANINGS,
  ...RULED_OUT,
  lifting: { doubt: refuse('bolts.lifting') },
  'not-static': { doubt: refuse('bolts.not-static') },
  'not-concrete': { doubt: refuse('bolts.not-concrete') },
  'other-kind': { doubt: refuse('bolts.other-kind') },
  moment: { doubt: refuse('bolts.moment') },
  layout: { doubt: refuse('fixing.layout') },
  machine: { note: 'bolts.machine' },
  'any-product': { sets: { product: null } },
  'big-washer': { sets: { bigWasher: true }, negated: { bigWasher: false } },
  'plain-washer': { sets: { bigWasher: false } },
  'in-row': { sets: { inRow: true }, negated: { inRow: false } },
  'in-square': { sets: { inRow: false } },
  '2x2': { sets: { bolts: 4 } },
  pair: { sets: { bolts: 2 } },
  single: { sets: { bolts: 1 } },
  variable: { sets: { variable: true }, negated: { variable: false } },
  permanent: { sets: { variable: false }, weak: true },
  each: { sets: { each: true }, negated: { each: false } },
  total: { sets: { each: false } },
  wood: { sets: { timberFixture: true }, negated: { timberFixture: false } },
  'steel-plate': { sets: { timberFixture: false }, weak: true },
  'stand-off': { ...needsValue('standOff'), negated: { standOff: 0 } },
  shear: { ...needsValue('shear', 'shearEd'), negated: { shear: null, shearEd: null } },
  tension: { ...needsValue('tension', 'tensionEd'), negated: { tension: null, tensionEd: null } },
  group: { doubt: askFor('bolts.count', ['bolts']), loose: true },
};

/** Of a plate's size only the thickness counts. Which side of a timber the bolt passes through is not ours to guess. */
function plateSizes(sheet: BoltSheet): void {
  for (const size of sheet.take('plateSize')) {
    const under = sheet.beside(size.term, 1);
    const layer = (['grout', 'packers'] as const).find((key) => is(under, key));
    // "12 mm on 20 mm grout" is two thicknesses.
    if (under && layer && size.values.length === 2 && size.term.text.includes(' on ')) {
      sheet.set('fixture', size.values[0], size);
      sheet.set(layer, size.values[1], under);
      continue;
    }
    const [least, words] = [Math.min(...size.values), sheet.quote(size)];
    const thin = size.values.length === 3 || least <= 30;
    if (thin && !sheet.value('timberFixture'))
      sheet.set('fixture', least, size, { note: phrase('bolts.plate', { words }) });
    else sheet.ask(question('bolts.plate-thickness', { words }, { keys: ['fixture'], unlessGiven: true }), size);
  }
}

/** "150 square" is the spacing of four bolts. With any other count it can only be the concrete's size. */
function pattern(sheet: BoltSheet): void {
  for (const square of sheet.take('pattern')) {
    const counts = sheet.measures.filter(({ role }) => role === 'bolts').map(({ value }) => value);
    if ((counts.at(-1) ?? sheet.held('bolts')) === 4) sheet.set('spacing', square.value, square);
    else sheet.ask(question('bolts.square', { words: sheet.quote(square) }, { unread: '' }), square);
  }
}

/** "120 ± 20" is its worse end. */
function tolerances(sheet: BoltSheet): void {
  for (const margin of sheet.measures.filter(({ role }) => role === 'tolerance')) {
    const of = sheet.measures[sheet.measures.indexOf(margin) - 1];
    const worse = of && BOLT_ROLES[of.role]?.worse;
    if (!of || of.values.length > 1 || (worse !== 'high' && worse !== 'low')) continue;
    const [unit, own] = [of.term.sides[0]?.unit, margin.term.sides[0]?.unit];
    if (!sheet.between(of.term, margin).every((term) => of.cues.includes(term) || is(term, 'paren'))) continue;
    if (own ? own.name !== (unit?.name ?? 'mm') : unit && !['mm', 'kN'].includes(unit.name)) continue;
    const value = of.value + (worse === 'high' ? margin.value : -margin.value);
    sheet.note(phrase('reading.worse-end', { words: sheet.quote(spanning(of, margin)), value }));
    Object.assign(of, { value, values: [value] });
    sheet.measures.splice(sheet.measures.indexOf(margin), 1);
  }
}

/** "Not wind, it's live load": either has the higher factor. */
function anyVariable(sheet: BoltSheet): void {
  const kinds = sheet.facts.filter(({ key }) => key === 'variable');
  const last = kinds.at(-1);
  if (last?.value) sheet.drop(...kinds.filter(({ value }) => !value));
}

function layout(sheet: BoltSheet): void {
  const along = sheet.terms.find(
    (term) => is(term, 'along-edge') && term.text.startsWith('along') && !is(sheet.beside(term, -1), 'shear', 'load'),
  );
  if (along && sheet.value('bolts') === 4 && sheet.terms[along.index - 1]?.sides[0]?.unit?.dimension !== 'force')
    sheet.set('inRow', true, along);
  // "Each bolt" at the head of a clause about a distance speaks of that distance. Anywhere else it may speak of the load.
  const isLoad = ({ key }: { key: string }): boolean => /^(?:tension|shear|load)/.test(key);
  const clauseOf = ({ start }: { start: number }): number | undefined => sheet.terms[sheet.indexAt(start)]?.clause;
  const elsewhere = sheet.facts.filter(
    (fact) =>
      fact.key === 'each' &&
      fact.value &&
      sheet.facts.some((other) => other.key === 'edge' && clauseOf(other) === clauseOf(fact)) &&
      !sheet.facts.some((other) => isLoad(other) && clauseOf(other) === clauseOf(fact)),
  );
  if (sheet.facts.some(isLoad)) sheet.drop(...elsewhere);
  // In "each has 2 bolts" it speaks of what they hold.
  const counts = sheet.facts.filter(({ key, value }) => key === 'bolts' && Number(value) > 1);
  const owns = (fact: Span): boolean =>
    /^each$/i.test(sheet.quote(fact)) &&
    is(sheet.beside(fact, 1), 'owning') &&
    counts.some(({ start }) => start === sheet.beside(fact, 1, 'owning')?.start);
  sheet.drop(...sheet.facts.filter((fact) => fact.key === 'each' && owns(fact)));
}

export const BOLT_GRAMMAR: Grammar<BoltValues> = {
  fields: BOLT_FIELDS,
  words: ['fixing', 'bolts'],
  signs: SIGNS,
  names: [
    ...BOLT_NAMES,
    ...CONCRETE_NAMES,
    nameRule(
      ['wood'],
      /(?:c|gl ?)\d\d[ch]? (?:timber|softwood|glulam|batten|sole ?plate|wall ?plate)|timber c\d\d(?! ?\/)/,
      () => ({ value: '' }),
    ),
    nameRule(
      ['combination', 'basis', 'design-basis', 'all-loads', 'qualifier'],
      /1\.(?:35|2|4) ?[gd][kl]? ?\+ ?1\.[56] ?[ql][kl]?/,
      () => ({ value: '' }),
    ),
    nameRule(['other-kind'], /a[24](?:-[578]0)?/, () => ({ value: '' })),
    nameRule(['half-class'], /(?:r?c ?|grade )(\d\d)(?! ?\/)/, ([, value = '']) => ({ value })),
    nameRule(['throughbolt', 'bolt', 'bolts', 'thing', 'brand'], /m2(?: (?:through ?)?bolts?)?/, () => ({
      value: 'm2',
    })),
  ],
  roles: BOLT_ROLES,
  meanings: MEANINGS,
  topics: () => TOPICS,
  ladders,
  carry: {
    qualifier: [0.95, 0.95],
    load: [0.9, 0.9],
    class: [0.9, 0.9],
    'half-class': [0.9, 0.9],
    by: [0.9, 0.95],
    uncracked: [0.9, 0.9],
    plate: [0.7, 0.45],
  },
  build(sheet) {
    spacedQuantity(sheet as Sheet, 'bolts', 4);
    namedBolts(sheet as Sheet, 'product');
    former(sheet);
    tolerances(sheet);
    concrete(sheet as Sheet);
    plateSizes(sheet);
    pattern(sheet);
    bearings(sheet);
    turnedLoad(sheet);
    swappedLoads(sheet);
    restatedTotal(sheet);
    placeLoads(sheet as Sheet, {
      fields: BOLT_FIELDS,
      directions: ['tension', 'shear'],
      undirected: UNDIRECTED,
      correctable: true,
    });
  },
  finish(sheet) {
    strayDirection(sheet);
    layout(sheet);
    anyVariable(sheet);
  },
  claim,
  // A count alone ("2 bolts, tension 10 kN") is as likely a change, but starting afresh shows every assumption again.
  isWhole: (sheet) =>
    sheet.terms.some(
      (term) => is(term, 'bolt') && !/^(?:the|this|that)$/.test(sheet.terms[term.index - 1]?.text ?? ''),
    ) && sheet.facts.some(({ key, value }) => value !== null && /^(?:tension|shear|load)/.test(key)),
};
