import { askForValue } from '../../../core/reading/common.js';
import { concreteClass } from '../../../core/reading/concrete-class.js';
import { measures } from '../../../core/reading/measures.js';
import type { Grammar } from '../../../core/reading/read.js';
import { type Recogniser, when } from '../../../core/reading/scan.js';
import { words } from '../../../core/reading/words.js';
import { QUANTITY } from '../../../language/quantity.js';
import { LIFT_FIELDS } from '../fields.js';
import { askAboutAngles, referencedAngles } from './angles.js';
import { doubtfulAids, gearRatings } from './caution.js';
import { MEASURES } from './labels.js';
import { openings } from './openings.js';
import { positions } from './positions.js';
import { namedProducts, productWords } from './products.js';
import { section } from './section.js';
import { placeSides, sizes } from './size.js';
import { staged } from './stages.js';
import { CONDITIONS, ELEMENT_NOUN, ELEMENTS, FILLER, LOOSE_ENDS, PHRASES, SPELLINGS } from './vocabulary.js';

/** "load per anchor" asks for what every reply gives, unless a load comes with it. */
const askedFor: Recogniser = (scan) => scan.take(/(?<!(?:\d|kn|t|kg) )\bper (?:anchor|lifter|point)\b(?! ?[=:]? ?\d)/g);

/** A slab "carrying 5 t" does not weigh 5 t. */
const addedLoads = when(
  /carrying|loaded|plus|add/,
  askForValue(new RegExp(`\\b(?:carrying|loaded with|plus|add) (?:an? )?${QUANTITY}`, 'g')),
);

/** "HBB or T-slot" rules out neither. */
const bothSystems: Recogniser = (scan) => {
  const named = scan.facts.filter((fact) => fact.key === 'system');
  if (new Set(named.map((fact) => fact.value)).size > 1) for (const fact of named) fact.value = null;
};

/** The more particular a form of words, the earlier it claims its text. */
export const LIFT_GRAMMAR: Grammar = {
  fields: LIFT_FIELDS,
  recognisers: [
    addedLoads,
    namedProducts,
    concreteClass,
    words(PHRASES),
    productWords,
    bothSystems,
    openings,
    words(ELEMENTS, ELEMENT_NOUN),
    when(/flange|web|stem|rib|leg/, section),
    sizes,
    when(/cog|c\.o\.g|c of g|cg|centr|center|position|at |@/, positions),
    askedFor,
    staged([referencedAngles, words(CONDITIONS), measures(MEASURES)]),
    askAboutAngles,
    placeSides,
    words(LOOSE_ENDS),
    gearRatings,
    doubtfulAids,
  ],
  filler: FILLER,
  spellings: SPELLINGS,
};
