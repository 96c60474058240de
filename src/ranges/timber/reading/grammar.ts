/** How a timber connection is read. Its words are in prompts/words/timber.txt and fixing.txt. */
import { phrase } from '../../../core/index.js';
import { askFor, type Grammar, is, type Meaning, refuse, type Sheet, type Word } from '../../../core/reading/index.js';
import { fixingInputs, fixingReading } from '../../fixing/index.js';
import { TIMBER_FIELDS, type TimberValues } from '../fields.js';
import { claim } from './claim.js';
import { counts } from './counts.js';
import { FASTENER_NAMES, fasteners } from './fasteners.js';
import { COMBINATIONS, doubtfulUplift, lifting, secondThoughts, worstLoad } from './loads.js';
import { engineeredWood, MATERIAL_NAMES, materials, weakerOfTwo } from './materials.js';
import { formerMaterials, otherLoads } from './others.js';
import { products, TIMBER_NAMES } from './products.js';
import { DIRECTIONS, ROLES } from './roles.js';
import { SIGNS } from './signs.js';
import { ladders, topics } from './topics.js';

const { BOLT_NAMES, CONCRETE_MEANINGS, CONCRETE_NAMES, RULED_OUT } = fixingReading;
const { concrete, namedBolts, needsValue, placeLoads, spacedQuantity } = fixingReading;

type TimberSheet = Sheet<TimberValues>;

const flag = (key: keyof TimberValues, value = true): Meaning<TimberValues> => ({
  sets: { [key]: value },
  negated: { [key]: !value },
});
const lasting = (duration: TimberValues['duration'], weak?: boolean): Meaning<TimberValues> => ({
  sets: { duration },
  weak,
});

const MEANINGS: Record<string, Meaning<TimberValues>> = {
  ...CONCRETE_MEANINGS,
  ...RULED_OUT,
  hardwood: { doubt: refuse('timber.hardwood') },
  interlayer: { doubt: refuse('timber.interlayer') },
  'not-static': { doubt: refuse('timber.not-static') },
  'not-concrete': { doubt: refuse('timber.support') },
  'same-side': { doubt: refuse('timber.same-side') },
  wane: { doubt: refuse('timber.wane') },
  moment: { doubt: refuse('timber.moment') },
  'wrong-fastener': { doubt: refuse('timber.fastener') },
  stainless: { doubt: refuse('timber.stainless') },
  'two-piece': flag('twoPiece'),
  'one-piece': flag('twoPiece', false),
  'base-plate': flag('basePlate'),
  washer: { sets: { basePlate: false }, weak: true },
  slotted: flag('slotted'),
  round: { sets: { slotted: false } },
  'cast-in': flag('castIn'),
  bolted: { sets: { castIn: false } },
  'other-anchor': flag('otherAnchor'),
  throughbolt: { sets: { otherAnchor: false } },
  'any-bolt': { sets: { bolt: null } },
  'no-offset': { sets: { eccentricity: 0 } },
  'on-timber': { sets: { support: 'timber' } },
  'on-steel': { sets: { support: 'steel' } },
  'on-concrete': { sets: { support: 'concrete' } },
  pair: { sets: { connectors: 2 } },
  single: { sets: { connectors: 1 } },
  fewest: { sets: { fastenerCount: null } },
  'short-term': lasting('short-term'),
  'medium-term': lasting('medium-term'),
  'long-term': lasting('long-term'),
  instantaneous: lasting('instantaneous'),
  permanent: lasting('permanent'),
  imposed: lasting('medium-term', true),
  each: flag('each'),
  total: { sets: { each: false } },
  purlin: { sets: { member: 'purlin' } },
  column: { sets: { member: 'column' } },
  eccentricity: needsValue('eccentricity'),
  lateral: needsValue(...fixingInputs.bothKeys('f23', 'f4', 'f5', 'f45', 'lateral')),
  'sole-plate': { doubt: askFor('timber.sole-plate', ['packers'], 'packers {}') },
};

const isConcrete = (term: Word): boolean =>
  is(term, 'bolt') || (is(term, 'member') && !/^(?:wall|panel)/.test(term.text));

/** A hold-down "at each corner" of a building is not asked for its edges. */
function buildingCorner(sheet: TimberSheet): void {
  const ofConcrete = ({ clause }: Word): boolean =>
    sheet.says('edge', 'edges') || sheet.terms.some((term) => term.clause === clause && isConcrete(term));
  const corners = sheet.terms.filter(
    (term) => is(term, 'building-corner') || (is(term, 'corner') && !ofConcrete(term)),
  );
  const asked = sheet.doubts.filter((doubt) => corners.some(({ start }) => start === doubt.start));
  sheet.doubts = sheet.doubts.filter((doubt) => !asked.includes(doubt));
  sheet.asides.push(...asked);
}

/** What rules out an m2 leaves the connector's own verdict standing, so it becomes a note. */
function withoutBolt(sheet: TimberSheet): void {
  const ruledOut = ['fixing.soffit', 'fixing.opposite', 'fixing.layout'].map(
    (id) => phrase(id).split('”').at(-1) ?? '',
  );
  for (const entry of sheet.doubts.filter(({ doubt }) => ruledOut.some((ending) => doubt.message.endsWith(ending)))) {
    sheet.doubts.splice(sheet.doubts.indexOf(entry), 1);
    sheet.drop(...sheet.facts.filter(({ key }) => key === 'otherAnchor'));
    sheet.set('otherAnchor', true, entry, { note: phrase('timber.unless', { why: entry.doubt.message }) });
  }
}

export const TIMBER_GRAMMAR: Grammar<TimberValues> = {
  fields: TIMBER_FIELDS,
  words: ['fixing', 'timber', 'timber-hazards'],
  signs: SIGNS,
  names: [...COMBINATIONS, ...TIMBER_NAMES, ...FASTENER_NAMES, ...MATERIAL_NAMES, ...BOLT_NAMES, ...CONCRETE_NAMES],
  roles: ROLES,
  meanings: MEANINGS,
  topics,
  ladders,
  carry: {
    qualifier: [0.95, 0.95],
    load: [0.9, 0.9],
    class: [0.9, 0.9],
    grade: [0.9, 0.9],
    by: [0.9, 0.95],
    'two-piece': [0.9, 0.95],
    'one-piece': [0.9, 0.95],
    listing: [0.9, 0.9],
    wood: [0.8, 0.9],
  },
  build(sheet) {
    spacedQuantity(sheet as Sheet, 'connectors', 2);
    for (const step of [products, counts, materials, fasteners, formerMaterials, lifting, otherLoads, worstLoad])
      step(sheet);
    namedBolts(sheet as Sheet, 'bolt');
    concrete(sheet as Sheet);
    placeLoads(sheet as Sheet, { fields: TIMBER_FIELDS, directions: Object.keys(DIRECTIONS), undirected: 'f1' });
  },
  finish(sheet) {
    withoutBolt(sheet);
    buildingCorner(sheet);
    doubtfulUplift(sheet);
    secondThoughts(sheet);
    weakerOfTwo(sheet);
    engineeredWood(sheet);
  },
  claim,
  isWhole: (sheet) =>
    sheet.terms.some(
      (term) => is(term, 'connector') && !/^(?:the|this|that)$/.test(sheet.terms[term.index - 1]?.text ?? ''),
    ) && sheet.facts.some(({ key }) => /^(?:f\d|lateral)/.test(key)),
};
