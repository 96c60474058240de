/** Designs one row as a typed request would be, and keeps only what the results need. */
import { designFrom } from '../assistant/calculate.js';
import { notesOf } from '../assistant/draft.js';
import { replyJson } from '../assistant/json.js';
import { designReply, doubtReply } from '../assistant/replies.js';
import { unusedNotes } from '../assistant/revise.js';
import type { DesignView, Doubt, Option, OrderLine, Origin, Shown, Values } from '../core/index.js';
import { applyChanges, card, catalogVersion, isDoubt, messageOf, phrase } from '../core/index.js';
import { IGNORE, read } from '../core/reading/index.js';
import { pickRange } from '../ranges/index.js';
import { either, excerpt, listNote } from './format.js';
import type { Entry } from './table.js';
import { wordsOf } from './words.js';

/** A channel's defaults, by range. */
export type Defaults = Record<string, Values>;

export interface RowResult {
  sheet?: string;
  row: number;
  mark?: string;
  quantity?: number;
  /** The request that the cells made. */
  words: string;
  status: 'pass' | 'fail' | 'unclear' | 'refused';
  /** The verdict with its conditions, or why there is none. */
  answer: string;
  title?: string;
  best?: Pick<Option, 'designation' | 'productNumber' | 'utilisation'>;
  loadKN?: number;
  /** For one element. */
  order: OrderLine[];
  /** Changes that were calculated and pass, for a row that does not. */
  remedies: string[];
  reasons: string[];
  warnings: string[];
  /** How the words were read, and what was left out of them. */
  notes: string[];
  assumed: string[];
  defaults: string[];
  notChecked?: string;
  /** The whole reply, when it was asked for. */
  json?: Record<string, unknown>;
}

type Outcome = ({ doubts: [Doubt, ...Doubt[]] } | { view: DesignView }) & { notes: string[]; mark?: string };

const MOST_REMEMBERED = 500;

const unclear = (message: string): Doubt => ({ kind: 'question', message, keys: [] });

function calculate(words: string, defaults: Defaults): Outcome {
  const { range } = pickRange(words);
  const reading = read(words, range.grammar);
  const notes = notesOf(reading);
  const stated = applyChanges(range.grammar.fields, {}, reading.changes);
  const mark = stated.mark?.toString();
  const [doubt, ...others] = reading.doubts;
  if (doubt) return { doubts: [doubt, ...others.slice(0, 2)], notes, mark };
  const view = designFrom(range, stated, defaults[range.kind] ?? {});
  if (isDoubt(view)) return { doubts: [view], notes, mark };
  return { view, notes: [...notes, ...unusedNotes(range, stated, view)], mark };
}

/** A row can't be answered as a message can, so its choices become words to put in the row. */
function causeOf({ message, choices = [] }: Doubt): string {
  const ways = choices
    .filter(({ means, say }) => means === undefined && say !== IGNORE.say)
    .map(({ say }) => `“${say}”`);
  const line = message.replaceAll('\n', ' ');
  return ways.length ? `${line} ${phrase('schedule.choices', { list: either(ways) })}` : line;
}

function summarise(view: DesignView): Partial<RowResult> {
  const { verdict, options, inputs, question } = view;
  const from = (origin: Origin): string[] => inputs.filter((input) => input.origin === origin).map(({ text }) => text);
  const passes = verdict === 'pass';
  const best = passes ? options[0] : undefined;
  return {
    status: verdict === 'open' ? 'unclear' : verdict,
    answer:
      verdict === 'open' ? `${question ? causeOf(question) : phrase('schedule.open')} ${view.answer}` : view.answer,
    title: view.title,
    best: best && { designation: best.designation, productNumber: best.productNumber, utilisation: best.utilisation },
    loadKN: view.deciding?.loadKN,
    order: passes ? view.order : [],
    remedies: passes ? [] : view.suggestions.map(({ say, outcome }) => phrase('sheet.with', { say, outcome })),
    reasons: passes ? [] : view.reasons,
    warnings: view.warnings,
    assumed: from('assumed'),
    defaults: from('default'),
    notChecked: view.notChecked,
  };
}

function jsonOf(outcome: Outcome, mark: string | undefined): Record<string, unknown> {
  if ('doubts' in outcome) {
    const [first, ...others] = outcome.doubts;
    return replyJson(doubtReply(first, [...others.map(({ message }) => message), ...outcome.notes]));
  }
  // A design that is not stored shows neither author nor time.
  const shown: Shown = {
    ...outcome,
    mark,
    holds: [],
    author: { id: '', name: '' },
    at: 0,
    catalogVersion: catalogVersion(),
  };
  return replyJson(designReply(shown, card(shown)));
}

/** A schedule repeats its elements under many marks. Words that come a second time are remembered, up to a limit. */
export function calculator(defaults: Defaults): (words: string) => Outcome {
  const [seen, remembered] = [new Set<string>(), new Map<string, Outcome>()];
  return (words) => {
    let outcome = remembered.get(words);
    try {
      outcome ??= calculate(words, defaults);
    } catch (error) {
      // One row's failure stops no other.
      return { doubts: [unclear(phrase('schedule.row-failed', { cause: excerpt(messageOf(error), 200) }))], notes: [] };
    }
    if (seen.has(words) && remembered.size < MOST_REMEMBERED) remembered.set(words, outcome);
    seen.add(words);
    return outcome;
  };
}

export function designRow(entry: Entry, design: (words: string) => Outcome, withJson: boolean): RowResult {
  const { mark: given, quantity, words, faults, unused = [] } = wordsOf(entry);
  const designed: Outcome = faults.length ? { doubts: [unclear(faults.join(' '))], notes: [] } : design(words);
  const outcome = { ...designed, notes: [...designed.notes, ...listNote('schedule.unused-columns', unused, 40)] };
  const mark = given ?? outcome.mark;
  if (outcome.mark && outcome.mark !== mark) outcome.notes.push(phrase('schedule.second-mark', { mark: outcome.mark }));
  if (entry.row.hidden) outcome.notes.push(phrase('schedule.hidden-row'));
  const doubts = 'doubts' in outcome ? outcome.doubts : [];
  return {
    sheet: entry.sheet,
    row: entry.row.number,
    mark,
    quantity,
    words,
    status: doubts[0]?.kind === 'refusal' ? 'refused' : 'unclear',
    answer: doubts.map(causeOf).join(' '),
    order: [],
    remedies: [],
    reasons: [],
    warnings: [],
    notes: outcome.notes,
    assumed: [],
    defaults: [],
    ...('view' in outcome && summarise(outcome.view)),
    json: withJson ? jsonOf(outcome, mark) : undefined,
  };
}
