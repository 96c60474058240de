/** A made-up range. A hook must resist load × reach, or twice that if the load swings. */
import { z } from 'zod';
import { question } from '../../../src/core/doubt.js';
import { amount, COMMON_FIELDS, type CommonValues, flag } from '../../../src/core/fields.js';
import { type Fields, type Inputs, valuesOf } from '../../../src/core/inputs.js';
import type { Range } from '../../../src/core/range.js';
import { percent } from '../../../src/core/reply/format.js';
import { givenInputs } from '../../../src/core/reply/view.js';
import { within } from '../../../src/core/step.js';
import { cell, loadTable } from '../../../src/core/table.js';
import { phrase } from '../../../src/prompts.js';

type HookValues = { load?: number; reach?: number; swinging?: boolean } & CommonValues;

const { source, rows } = loadTable(
  'hooks.csv',
  z.object({ designation: z.string(), productNumber: z.string(), momentKNm: cell.positive }),
);

const fields: Fields<HookValues> = {
  load: amount('hooks.load', 'load {}', 'kN', [0.1, 100]),
  reach: amount('hooks.reach', 'reach {}', 'mm', [10, 2000], { defaultable: true }),
  swinging: flag('hooks.swinging', 'swinging', 'still'),
  ...COMMON_FIELDS,
};

function design(inputs: Inputs<HookValues>): ReturnType<Range['design']> {
  const { load, reach = 100, swinging } = valuesOf(inputs);
  if (load === undefined) return question('hooks.which-load', {}, { keys: ['load'] });
  const moment = ((swinging ? 2 : 1) * load * reach) / 1000;
  const options = rows
    .map(({ momentKNm, ...product }) => ({ ...product, utilisation: moment / momentKNm, detail: '' }))
    .filter(({ utilisation }) => within(utilisation));
  const [best] = options;
  const step = { symbol: 'M', name: 'Moment', value: moment, unit: 'kNm', source };
  return {
    kind: 'hook',
    element: 'hook',
    tags: best ? [best.designation, best.productNumber] : [],
    title: phrase('hooks.title', { load, reach }),
    answer: best ? `${best.designation} · ${percent(best.utilisation)}` : phrase('hooks.none'),
    verdict: best ? 'pass' : 'fail',
    options,
    inputs: givenInputs(fields, inputs, () => true),
    working: [{ title: phrase('hooks.bending'), steps: [step] }],
    notChecked: phrase('hooks.not-checked'),
    order: best ? [{ designation: best.designation, productNumber: best.productNumber, quantity: 1 }] : [],
    body: [],
    reasons: [],
    warnings: [],
    suggestions: [],
    checks: [],
    installation: [],
    json: {},
  };
}

export const hooks: Range<HookValues> = {
  kind: 'hook',
  name: phrase('hooks.name'),
  grammar: {
    fields,
    words: ['hooks'],
    meanings: { swinging: { sets: { swinging: true } }, still: { sets: { swinging: false } } },
    roles: {
      load: { key: 'load', dimension: 'force', likely: [0.1, 100], united: 3, before: { load: 8 } },
      reach: { key: 'reach', dimension: 'length', likely: [10, 2000], before: { reach: 8 } },
    },
    claim: (_, says) => (says('hook') ? 9 : 0),
    isWhole: (sheet) => sheet.says('hook') && sheet.value('load') !== undefined,
  },
  example: 'hook 4 kN reach 200',
  form: ['load', 'reach', 'swinging', 'mark'],
  design,
  lookUp: () => ({ entries: [], missing: [], read: [] }),
  products: () => rows,
};
