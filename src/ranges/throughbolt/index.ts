/** Mungo m2 and m2-C throughbolts. */
import { isDoubt, phrase, type Range } from '../../core/index.js';
import { termsIn } from '../../core/reading/index.js';
import { fixingSupply, m2 } from '../fixing/index.js';
import { BOLT_ANSWERS } from './answers/index.js';
import type { BoltValues } from './fields.js';
import type { BoltFigure } from './figure.js';
import { BOLT_GRAMMAR } from './reading/grammar.js';
import { lookUp } from './reading/look-up.js';
import { boltView } from './reply/view.js';
import { resolveBolt } from './request/resolve.js';

export const throughbolt: Range<BoltValues> = {
  kind: 'bolt',
  name: phrase('bolts.name'),
  grammar: BOLT_GRAMMAR,
  columns: { headings: [] },
  example: 'bolt 8 kN pull, 5 kN shear, C25/30, concrete 200 thick, edge 100, fixture 12',
  form: [
    'tension',
    'shear',
    'tensionEd',
    'shearEd',
    'bolts',
    'spacing',
    'concreteClass',
    'thickness',
    'edge',
    'secondEdge',
    'fixture',
    'product',
    'mark',
  ],
  design(inputs) {
    const request = resolveBolt(inputs);
    return isDoubt(request) ? request : boltView(inputs, request, m2.design(request));
  },
  sketch: async (figure: BoltFigure) => (await import('./sketch.js')).boltViews(figure),
  maker: { name: 'Mungo', facts: 'mungo/facts.txt', subjects: ['m2'] },
  answers: BOLT_ANSWERS,
  supply: {
    keys: ['product'],
    named: fixingSupply.named,
    mentions: (text) => fixingSupply.mentions(termsIn(text, BOLT_GRAMMAR), 'product'),
  },
  lookUp,
  products: m2.articles,
};
