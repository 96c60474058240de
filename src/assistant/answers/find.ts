/** What there is to say on one topic: of the design, or else from the tables and the facts. */
import type { Answer } from '../../core/answer.js';
import { withDefaults } from '../../core/inputs.js';
import type { Line } from '../../core/reply/document.js';
import { lineText } from '../../core/reply/plain.js';
import { phrase, promptFile } from '../../prompts.js';
import { facts, RANGES, rangeOf } from '../../ranges/index.js';
import type { Revision } from '../../store/records.js';
import type { Turn } from '../turn.js';
import { ABOUT, quantityIn } from './about.js';
import type { Asked } from './asked.js';
import { generalAnswers, makersOf, subjectsIn, subjectsNamed, subjectsOf } from './general.js';
import { tellingWords } from './wording.js';

export interface Said {
  line: Line;
  source?: string;
  ofDesign?: boolean;
  /** It may be left out unsaid. */
  spare?: boolean;
}

/** The answer to the first is often in the second. */
const FOLLOWS: Record<string, string> = { inputs: 'assumed', status: 'signed' };

const saidOf = ({ text, source }: Answer): Said => ({ line: text, source });
export const titleOf = (topic: string): string => promptFile('topics').get(topic)?.text ?? topic;

function fromDesign(turn: Turn, latest: Revision, topic: string, text: string): Said | undefined {
  const { view, stated, defaults, ref } = latest;
  const { answers, grammar } = rangeOf(view.kind);
  const inputs = withDefaults(grammar.fields, stated, defaults);
  const own = answers?.design[topic]?.({ text, view, inputs, quantity: quantityIn(text, latest) });
  const line = own?.text ?? ABOUT[topic]?.(latest, turn, text);
  return line ? { line, ofDesign: true, source: own?.source ?? phrase('card.name', { ...ref }) } : undefined;
}

function inThread(turn: Turn, latest: Revision, topic: string, asked: Asked): Said[] {
  const { view } = latest;
  const range = rangeOf(view.kind);
  const [own, named] = [subjectsOf(view), subjectsNamed(asked)];
  const product = view.options[0]?.designation ?? '';
  const tabled = range.answers?.tables[topic];
  // A question about another size is not answered from this one.
  const sized = /\d/.test(asked.text) && range.answers?.names(asked.text) ? tabled?.(asked.text) : undefined;
  if (sized && sized.text !== tabled?.(product)?.text) return [saidOf(sized)];

  const isIn = (subject: string): boolean =>
    subjectsIn([range]).includes(subject) || view.order.some(({ designation }) => designation.startsWith(subject));
  const foreign = named.length > 0 && !named.some((subject) => own.includes(subject));
  const designed = fromDesign(turn, latest, topic, asked.text);
  if (designed && (!foreign || named.some(isIn))) {
    const goesOn = FOLLOWS[topic] && fromDesign(turn, latest, FOLLOWS[topic], asked.text);
    const stated = facts().filter(
      (fact) => fact.topic === topic && fact.subjects.some((subject) => own.includes(subject)),
    );
    const telling = stated.filter(
      ({ text }) => view.options.length && tellingWords(asked.text, text, lineText(designed.line)),
    );
    return [
      designed,
      ...[...(goesOn ? [goesOn] : []), ...telling.map(saidOf)].map((said) => ({ ...said, spare: true })),
    ];
  }
  const general = generalAnswers(topic, foreign ? asked.text : product, foreign ? named : own);
  const inside = subjectsIn(RANGES).filter(isIn);
  const found = general.length || named.length ? general : generalAnswers(topic, product, inside);
  if (found.length) return found.map(saidOf);
  if (designed) return [designed];
  const answer = [view.answer, ...(view.card?.lead ?? [])].join('. ');
  return !view.options.length && isOfDesigns(topic) ? [{ line: phrase('answers.no-product', { answer }) }] : [];
}

const isOfDesigns = (topic: string): boolean =>
  topic in ABOUT || RANGES.some(({ answers }) => answers && topic in answers.design);

/** Who to ask, where the documents are silent. */
export function makerFor({ current }: Turn, asked: Asked): string {
  const named = subjectsNamed(asked);
  return makersOf(named.length || !current ? named : subjectsOf(current.view));
}

export function answersTo(turn: Turn, topic: string, asked: Asked): Said[] {
  const { current } = turn;
  const named = subjectsNamed(asked);
  const found = current ? inThread(turn, current, topic, asked) : generalAnswers(topic, asked.text, named).map(saidOf);
  if (found.length) return found;
  if (!current && isOfDesigns(topic) && !facts().some((fact) => fact.topic === topic))
    return [{ line: phrase('answers.which-design') }];
  return [{ line: phrase('answers.silent', { question: titleOf(topic), maker: makerFor(turn, asked) }) }];
}
