/** What can be said of any design, from its view and its revisions. */
import { sourcesOf } from '../../core/reply/design.js';
import type { Line } from '../../core/reply/document.js';
import { named, percent } from '../../core/reply/format.js';
import { holdLine } from '../../core/reply/hold.js';
import { inputChanges } from '../../core/reply/revision.js';
import type { Check, DesignView } from '../../core/reply/view.js';
import { inDigits } from '../../language/tokens.js';
import { phrase } from '../../prompts.js';
import { rangeOf } from '../../ranges/index.js';
import type { Revision } from '../../store/records.js';
import { shownOf } from '../replies.js';
import type { Turn } from '../turn.js';

type About = (latest: Revision, turn: Turn, text: string) => Line | undefined;

const [MOST_OTHERS, MOST_SOURCES] = [4, 4];

const worst = ({ checks }: DesignView): Check | undefined =>
  checks.toSorted((a, b) => b.utilisation - a.utilisation)[0];

const checkText = ({ label, demand, capacity, utilisation }: Check): string =>
  phrase(demand ? 'answers.check' : 'answers.interaction', { label, demand, capacity, used: percent(utilisation) });

/** For what only a design that passes has. */
const ofBest =
  (say: (product: string, check: Check, view: DesignView) => string): About =>
  ({ view }) => {
    const [[best], check] = [view.options, worst(view)];
    return best && check && say(best.designation, check, view);
  };

const inputsOf = ({ inputs }: DesignView, assumed: boolean): string =>
  inputs.flatMap(({ origin, text }) => ((origin === 'assumed') === assumed ? text : [])).join(', ');

function orderText({ order, options: [best] }: DesignView, times: number): string {
  const lines = order.map((line) => `${times * line.quantity} × ${named(line)}`);
  return lines.length || !best ? lines.join(', ') : named(best);
}

/** A whole number in the question that is no part of a size, a name or a reference; or else the design's quantity. */
export function quantityIn(text: string, { stated }: Revision): number | undefined {
  const found = /(?<![\w#.,x×-]|job |rev |revision )(\d{1,6})(?![\d.,]\d|[-x×\d]| ?(?:mm|m|t|kn|mpa)\b)/i.exec(
    inDigits(text),
  );
  return found ? Number(found[1]) : typeof stated.quantity === 'number' ? stated.quantity : undefined;
}

function changes(latest: Revision, { store, message }: Turn, text: string): Line {
  const { number, revision } = latest.ref;
  const numbers = (inDigits(text).match(/(?<![\w.#-])(?:r(?:ev)?)?\d\d?(?![\w.-])/gi) ?? []).map((n) =>
    Number(n.replace(/\D/g, '')),
  );
  const [from = revision - 1, to = revision] = numbers.filter((n) => n >= 1 && n <= revision).sort((a, b) => a - b);
  const [first, second] = [from === to ? to - 1 : from, to].map((n) =>
    store.designs.revision(message.place, number, n),
  );
  if (!first || !second) return phrase('answers.unchanged', { number });
  const outcome = ({
    view: {
      options: [best],
    },
  }: Revision): string =>
    best ? `${best.designation} (${percent(best.utilisation)})` : phrase('answers.nothing-passes');
  const { made } = inputChanges(shownOf(first), shownOf(second));
  const fill = { from: first.ref.revision, to, made, was: outcome(first), now: outcome(second) };
  return [`${phrase('answers.changed', fill)} `, { person: second.author }, ', ', { time: second.at }];
}

function signed(latest: Revision, { store, message }: Turn): Line {
  const { ref, holds } = latest;
  const last = store.designs.revisions(message.place, ref.number).findLast(({ checked }) => checked);
  if (!last?.checked) return phrase('answers.unsigned', { ...ref });
  const now =
    last.ref.revision !== ref.revision
      ? 'answers.sign-off-old'
      : holds.length
        ? 'answers.sign-off-held'
        : 'answers.sign-off-stands';
  return [
    `${phrase('answers.signed', { ...last.ref })} `,
    { person: last.checked.by },
    ', ',
    { time: last.checked.at },
    `. ${phrase(now, { ...ref })}`,
  ];
}

function status({ view, holds, checked, ref }: Revision): Line {
  const hold = holds.at(-1);
  if (hold) return holdLine(hold);
  if (view.verdict !== 'pass') return [view.answer, ...(view.card?.lead ?? [])].join('. ');
  const onlyIf = view.card?.onlyIf.length ? phrase('answers.only-if', { list: view.card.onlyIf.join(' · ') }) : '';
  return [`${view.answer}.`, onlyIf, phrase(checked ? 'answers.is-checked' : 'answers.is-unchecked', { ...ref })]
    .filter(Boolean)
    .join(' ');
}

export const ABOUT: Record<string, About> = {
  inputs: ({ view }) => phrase('answers.inputs', { title: view.title, list: inputsOf(view, false) }),
  assumed: ({ view }) => phrase('answers.assumed', { list: inputsOf(view, true) || phrase('answers.nothing') }),
  'not-checked': ({ view }) => phrase('answers.not-checked', { list: view.notChecked }),
  product: ({ view }) => (view.options.length ? phrase('answers.product', { list: orderText(view, 1) }) : undefined),
  count: ({ view }) => (view.options.length ? phrase('answers.product', { list: orderText(view, 1) }) : undefined),
  order(latest, _, text) {
    const [{ view }, times] = [latest, quantityIn(text, latest)];
    const fill = { times, list: orderText(view, times ?? 1), each: orderText(view, 1).replace(/ \(no\. \d+\)/g, '') };
    return view.order.length ? phrase(times ? 'answers.order' : 'answers.order-one', fill) : undefined;
  },
  capacity: ofBest((product, check) => phrase('answers.capacity', { product, check: checkText(check) })),
  margin: ofBest((product, check) =>
    phrase('answers.margin', {
      product,
      check: checkText(check),
      spare: Math.max(0, Math.floor(1000 * (1 - check.utilisation) + 1e-6) / 10),
    }),
  ),
  decides: (latest, turn, text) =>
    ofBest((product, check) =>
      phrase(
        latest.stated.product
          ? 'answers.chosen'
          : latest.view.options[0]?.json?.inStock
            ? 'answers.stocked'
            : 'answers.decides',
        { product, check: checkText(check) },
      ),
    )(latest, turn, text) ?? [`${latest.view.answer}.`, ...latest.view.reasons.slice(0, 2)].join(' '),
  alternatives({ view: { options, suggestions } }) {
    const others = options
      .slice(1, MOST_OTHERS + 1)
      .map((option) => `${named(option)} · ${percent(option.utilisation)}`);
    const plans = suggestions.slice(0, 2).map(({ say, outcome }) => phrase('answers.with', { say, outcome }));
    const own =
      options[0] &&
      phrase(others.length ? 'answers.others' : 'answers.no-others', {
        product: options[0].designation,
        list: others.join(', '),
      });
    return [own, ...plans].filter(Boolean).join(' ') || undefined;
  },
  trust: ({ view }) => {
    const maker = rangeOf(view.kind).maker?.name ?? '';
    const own = sourcesOf(view).filter((source) => source.includes(maker) || source.startsWith('ETA'));
    return own.length ? phrase('answers.sources', { list: own.slice(-MOST_SOURCES).reverse().join('; ') }) : undefined;
  },
  signed,
  author: (latest, { store, message }) => {
    const first = store.designs.revision(message.place, latest.ref.number, 1) ?? latest;
    const by = ({ author, at }: Revision) => [{ person: author }, ', ', { time: at }];
    const revised =
      latest.ref.revision > 1
        ? [`. ${phrase('answers.revised-by', { ...latest.ref })} `, ...by(latest)]
        : [`. ${phrase('answers.only-revision')}`];
    return [`${phrase('answers.asked-by', { ...latest.ref })} `, ...by(first), ...revised];
  },
  changed: changes,
  status,
};
