/** "Only have T-050-0120 in stores": whether that passes in this design, or what would make it. Nothing is revised. */
import { isDoubt } from '../../core/doubt.js';
import type { Range } from '../../core/range.js';
import { changeAction, tryAction } from '../../core/reply/design.js';
import type { Action } from '../../core/reply/document.js';
import { phrase } from '../../prompts.js';
import type { Revision } from '../../store/records.js';
import type { Reply } from '../api.js';
import { designFrom } from '../calculate.js';
import type { Turn } from '../turn.js';
import { restated } from './choice.js';
import { uses, withStock } from './goods.js';
import { stockAction, stockOf, unknownLines } from './list.js';
import { answerIn, builtReply } from './shortage.js';
import type { Named } from './words.js';

/** What an answer of 700 characters has left, beside the lines that every one may end with. */
const ROOM = 540;

interface Finding {
  passes: boolean;
  /** The fullest first. None is cut short, as that could drop a condition. */
  texts: string[];
  actions: Action[];
}

function finding(range: Range, base: Revision, { name, changes, products }: Named): Finding {
  const fill = { name, ...base.ref };
  if (!products.some((product) => uses(range, product)))
    return { passes: false, texts: [phrase('stock.other-range', { ...base.ref, list: name })], actions: [] };
  const view = designFrom(range, restated(range, base.stated, changes), withStock(range, base.defaults, []));
  if (isDoubt(view)) {
    const texts = [phrase('stock.open', { ...fill, answer: view.message }), phrase('stock.is-open', fill)];
    return { passes: false, texts, actions: [] };
  }
  const answer = `${view.answer}.`;
  if (view.verdict === 'pass') {
    const texts = [phrase('stock.passes', { ...fill, answer }), phrase('stock.does-pass', fill)];
    return {
      passes: true,
      texts,
      actions: [changeAction(phrase('card.use', { product: name }), `use ${name}`, changes)],
    };
  }
  const plan = view.suggestions.find(
    (each) => each.changes && !Object.keys(changes).some((key) => key in (each.changes ?? {})),
  );
  const failed = view.verdict === 'fail';
  const way = plan ? phrase('stock.plan', { ...plan }) : failed ? phrase('stock.no-plan') : '';
  const short = phrase(failed ? 'stock.does-fail' : 'stock.is-open', fill);
  const full = phrase(failed ? 'stock.fails' : 'stock.open', { ...fill, answer });
  const adopting = plan && {
    ...plan,
    label: phrase('stock.use-with-plan', { name }),
    say: `${plan.say}, ${name}`,
    changes: { ...plan.changes, ...changes },
  };
  return {
    passes: false,
    texts: [`${full} ${way}`.trim(), `${short} ${way}`.trim(), short],
    actions: adopting ? [tryAction(adopting)] : [],
  };
}

const MOST_JUDGED = 4;

export function onHand(turn: Turn, range: Range, base: Revision, names: Named[]): Reply {
  const [unknown, ...others] = unknownLines(names);
  if (unknown) return { ...answerIn(base, unknown, ...others), kind: 'question' };
  if (base.built) return builtReply(base);
  const findings = names
    .slice(0, MOST_JUDGED)
    .map((name) => finding(range, base, name))
    .sort((a, b) => Number(b.passes) - Number(a.passes));
  const lines = findings.map(
    ({ texts }) => texts.find(({ length }) => length < ROOM / findings.length) ?? texts.at(-1) ?? '',
  );
  if (names.length > MOST_JUDGED) lines.push(phrase('stock.unjudged', { count: names.length - MOST_JUDGED }));
  const [lead = '', ...more] = [...(base.holds.length ? [phrase('holds.answer')] : []), ...lines];
  const stock = stockOf(turn);
  const unlisted = names
    .flatMap(({ products }) => (products.length === 1 ? products : []))
    .filter((name) => !stock.includes(name));
  return {
    ...answerIn(base, lead, ...more),
    actions: [...findings.flatMap(({ actions }) => actions), ...stockAction('add', unlisted)],
  };
}
