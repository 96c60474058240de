/** Terwa lifting anchors. */
import { isDoubt, phrase, type Range } from '../../core/index.js';
import { placedAs } from './answers/given.js';
import { LIFT_ANSWERS } from './answers/index.js';
import { chains } from './catalog/chains.js';
import { liftingProducts, slingAngles } from './catalog/terwa.js';
import { LIFT_COLUMNS } from './columns/index.js';
import { designLift, liftRequest } from './design/index.js';
import type { LiftFigure } from './figure.js';
import { LIFT_GRAMMAR } from './reading/grammar.js';
import { exists, lookUp } from './reading/products.js';
import { liftView } from './reply/view.js';
import { resolveLift } from './request/resolve.js';
import { LIFT_SUPPLY } from './supply.js';
import type { LiftValues } from './values.js';

export const lifting: Range<LiftValues> = {
  kind: 'lift',
  name: phrase('lifting.name'),
  columns: LIFT_COLUMNS,
  grammar: LIFT_GRAMMAR,
  example: 'slab 5x2x0.2 varnished timber beta 15 n=2',
  // Anchors are placed from the sides and the balance, so a change in those would move them.
  builtIn: [
    'anchors',
    'armA',
    'armB',
    'positions',
    'endDistance',
    'spacing',
    'length',
    'width',
    'cog',
    'cogOffset',
    'openings',
    'diameter',
  ],
  builtAs: placedAs,
  form: [
    'element',
    'length',
    'width',
    'height',
    'thickness',
    'weight',
    'formwork',
    'strength',
    'beta',
    'anchors',
    'spreader',
    'table',
    'dynamic',
    'product',
    'mark',
  ],
  design(inputs, brief) {
    const request = resolveLift(inputs);
    return isDoubt(request) ? request : liftView(inputs, designLift(liftRequest.parse(request)), brief);
  },
  sketch: async (figure: LiftFigure) => (await import('./sketch/index.js')).liftViews(figure),
  maker: { name: 'Terwa', facts: 'terwa/facts.txt', subjects: ['t-slot', 'hbb'] },
  answers: LIFT_ANSWERS,
  supply: LIFT_SUPPLY,
  lookUp,
  sells: (size) => exists(`HBB ${size}`),
  products() {
    slingAngles();
    chains();
    return liftingProducts();
  },
};
