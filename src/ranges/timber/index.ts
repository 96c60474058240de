/** BB timber connectors, with the m2 bolt under them. */
import { isDoubt, phrase, type Range } from '../../core/index.js';
import { TIMBER_ANSWERS } from './answers/index.js';
import { connectors, fasteners, flanges, zebraScrews } from './catalog.js';
import { designTimber, isUnloaded } from './design/index.js';
import type { TimberValues } from './fields.js';
import type { LoadPathFigure } from './figure.js';
import { TIMBER_GRAMMAR } from './reading/grammar.js';
import { lookUp } from './reading/look-up.js';
import { capacityView } from './reply/capacity.js';
import { timberView } from './reply/view.js';
import { resolveTimber } from './request/resolve.js';
import { TIMBER_SUPPLY } from './supply.js';

export const timber: Range<TimberValues> = {
  kind: 'timber',
  name: phrase('timber.name'),
  grammar: TIMBER_GRAMMAR,
  columns: { headings: [] },
  example: 'hold-down uplift 12 kN wind C24',
  form: [
    'connector',
    'f1',
    'f1Ed',
    'duration',
    'grade',
    'serviceClass',
    'connectors',
    'fastenerSize',
    'fastenerCount',
    'support',
    'concreteClass',
    'thickness',
    'edge',
    'product',
    'mark',
  ],
  design(inputs) {
    const request = resolveTimber(inputs);
    if (isDoubt(request)) return request;
    return isUnloaded(request) ? capacityView(inputs, request) : timberView(inputs, request, designTimber(request));
  },
  sketch: async (figure: LoadPathFigure) => (await import('./sketch/index.js')).timberViews(figure),
  maker: { name: 'BB', facts: 'bb/facts.txt', subjects: ['bb'] },
  answers: TIMBER_ANSWERS,
  supply: TIMBER_SUPPLY,
  lookUp,
  products() {
    for (const load of [fasteners, flanges, zebraScrews]) load();
    return connectors();
  },
};
