/** A lift cut to a phone's screen. */
import {
  type Block,
  type Card,
  kN,
  type Line,
  named,
  num,
  percent,
  phrase,
  type ShownInput,
  textBlock,
} from '../../../core/index.js';
import { type LiftResult, MIN_STRENGTH, type Stage, type Verdict } from '../design/index.js';
import type { LiftKey } from '../values.js';
import { gearText, rigText, slingConditions } from './gear.js';
import { castText, FINISH_WORDS } from './installation.js';
import type { Advice } from './suggestions.js';
import { STAGE_WORDS } from './working.js';

export interface Parts {
  deciding: Stage;
  /** The best anchor, if the lift passes, and the best of any other system. */
  offered: Verdict[];
  cautions: string[];
  advice: Advice;
  inputs: ShownInput[];
}

const IN_TITLE: LiftKey[] = ['element', 'weight', 'length', 'width', 'height', 'thickness', 'diameter'];
const IN_ANSWER: LiftKey[] = [
  'anchors',
  'product',
  'table',
  'upright',
  'mouldOpened',
  'spreader',
  'compensating',
  'placed',
];
const CONDITIONS = /^(?:formwork|dynamic(?:\..*)?|crane(?:\.site)?|slingRating)$/;

function loadLines({ stages }: LiftResult, deciding: Stage): Line[] {
  const text = (stage: Stage): string => {
    const { label } = STAGE_WORDS[stage.stage];
    const load = stage.lesserKN
      ? phrase('lifting.both', { a: num(stage.loadKN, 2), b: kN(stage.lesserKN) })
      : kN(stage.loadKN);
    return `${stage.shear ? phrase('lifting.in-shear', { label }) : label} ${load}`;
  };
  const rest = stages.filter((stage) => stage !== deciding).map(text);
  return [[{ strong: text(deciding) }, ` ← ${phrase('lifting.decides')}`], rest.join(' · ')];
}

const plain = ({ text }: ShownInput): string => text.replace(/^crane \(ψ [\d.]+\)$/, 'crane');

/** What must be true that the answer has not said. */
function onlyIf(result: LiftResult, inputs: ShownInput[]): string[] {
  const strength = result.stages[0]?.strength ?? MIN_STRENGTH;
  const own = inputs.filter(({ key = '' }) => CONDITIONS.test(key));
  const [moulds, gear] = [true, false].map((wanted) => own.filter(({ key }) => (key === 'formwork') === wanted));
  return [
    ...(strength > MIN_STRENGTH ? [] : [phrase('lifting.if-concrete', { strength })]),
    ...(moulds ?? []).map(({ text }) => phrase('lifting.if-mould', { text })),
    ...slingConditions(result),
    ...(gear ?? []).map(plain),
  ];
}

function assumedText(input: ShownInput, best: Verdict | undefined): string[] {
  if (input.key === 'density') return [`${input.value} kN/m³`];
  if (input.key === 'bearing' && input.text.startsWith('n =')) return [phrase('lifting.anchors', { n: 2 })];
  if (input.label === phrase('lifting.Finish'))
    return best ? [phrase('lifting.finish-of', { finish: FINISH_WORDS[best.product.finish] })] : [];
  return [plain(input)];
}

export function liftCard(result: LiftResult, { deciding, offered, cautions, advice, inputs }: Parts): Card {
  const { request, lift } = result;
  const [best, ...others] = offered;
  const usable = best !== undefined || !request.box;
  const rig = rigText(result);
  const doing = [...(best && lift ? [castText(lift, result)] : []), gearText(result), ...(rig ? [rig] : [])];
  const alternatives = others.map(({ product, utilisation }) =>
    phrase('lifting.or', { product: named(product), used: percent(utilisation) }),
  );
  const blocks: Block[] = [
    { type: 'text', title: phrase('lifting.loads'), lines: loadLines(result, deciding) },
    ...textBlock(usable ? [...doing, ...(cautions.length ? [cautions.join(' ')] : [])] : []),
    ...textBlock([...alternatives, ...advice.others]),
  ];
  const isShown = ({ key = '', value }: ShownInput): boolean =>
    (IN_TITLE.some((own) => own === key) && (request.box !== undefined || key === 'element' || key === 'weight')) ||
    (usable && (CONDITIONS.test(key) || key === 'beta' || key === 'strength')) ||
    (best !== undefined &&
      ((IN_ANSWER.some((own) => own === key) && value !== false) || (key === 'bearing' && value === request.anchors)));
  return {
    lead: advice.lead,
    onlyIf: usable ? onlyIf(result, inputs) : [],
    blocks,
    shows: inputs.filter(isShown).map(({ key = '' }) => key),
    assumed: inputs.filter(({ origin }) => origin === 'assumed').flatMap((input) => assumedText(input, best)),
  };
}
