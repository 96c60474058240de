/** Designs one row as a typed request would be, and keeps only what the results need. */
import { designFrom } from '../../assistant/calculate.js';
import { replyJson } from '../../assistant/json.js';
import { designReply, doubtReply } from '../../assistant/replies.js';
import { unusedNotes } from '../../assistant/revise.js';
import type { DesignView, Doubt, Option, OrderLine, Origin, Range, Shown, Values } from '../../core/index.js';
import { applyChanges, card, catalogVersion, isDoubt, messageOf, phrase, wordsFor } from '../../core/index.js';
import { IGNORE } from '../../core/reading/index.js';
import { either, excerpt } from '../format.js';
import type { Amendment } from '../replies/amendments.js';
import type { Entry } from '../tables/table.js';
import { check } from './checks.js';
import { patternReader } from './patterns.js';
import { type Request, requestOf, unclear } from './request.js';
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
  /** The plan that it needs, that would keep it uncracked, or that was adopted. */
  plan?: string;
  adopted?: boolean;
  /** That it passes but may crack, and what it then needs. */
  cracking?: string;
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

/** What like rows share. The view is kept only for the whole reply. */
type Outcome = Partial<RowResult> & { notes: string[]; doubts?: Doubt[]; view?: DesignView };

const MOST_FAULTS = 4;

/** A row can't be answered as a message can, so its choices become words to put in the row. */
function causeOf({ message, choices = [] }: Doubt): string {
  const ways = choices
    .filter(({ means, say }) => means === undefined && say !== IGNORE.say)
    .map(({ say }) => `“${say}”`);
  const line = message.replaceAll('\n', ' ');
  return ways.length ? `${line} ${phrase('schedule.choices', { list: either(ways) })}` : line;
}

function summarise(view: DesignView, { columns }: Range): Partial<RowResult> {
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
    cracking: passes ? columns?.cracking?.(view) : undefined,
    reasons: passes ? [] : view.reasons,
    warnings: view.warnings,
    assumed: from('assumed'),
    defaults: from('default'),
    notChecked: view.notChecked,
  };
}

function calculate(request: Request, defaults: Defaults, adopting: boolean, brief: boolean): Outcome {
  const { range, stated, doubts, notes, changed } = request;
  if (doubts.length) return { doubts: doubts.slice(0, 3), notes };
  const view = designFrom(range, stated, defaults[range.kind] ?? {}, brief);
  if (isDoubt(view)) return { doubts: [view], notes };
  const summary = summarise(view, range);
  const [plan] = range.columns?.plans && (view.verdict === 'fail' || summary.cracking) ? view.suggestions : [];
  if (plan?.changes && adopting) {
    const planned = {
      ...request,
      stated: applyChanges(range.grammar.fields, stated, plan.changes),
      changed: Object.keys(plan.changes),
    };
    return { ...calculate(planned, defaults, false, brief), plan: plan.say, adopted: true };
  }
  return {
    ...summary,
    ...(changed.length > 0 && { words: wordsFor(range.grammar.fields, stated) }),
    plan: plan && phrase('sheet.with', { say: plan.say, outcome: plan.outcome }),
    notes: [...notes, ...unusedNotes(range, stated, view)],
    view,
  };
}

function jsonOf(
  { doubts: [doubt, ...others] = [], view, notes }: Outcome,
  mark: string | undefined,
): Record<string, unknown> | undefined {
  if (doubt) return replyJson(doubtReply(doubt, [...others.map(({ message }) => message), ...notes]));
  if (!view) return undefined;
  // A design that is not stored shows neither author nor time.
  const shown: Shown = {
    view,
    notes,
    mark,
    holds: [],
    author: { id: '', name: '' },
    at: 0,
    catalogVersion: catalogVersion(),
  };
  return replyJson(designReply(shown, card(shown)));
}

function once<T>(known: Map<string, T>, key: string, work: () => T): T {
  const result = known.get(key) ?? work();
  known.set(key, result);
  return result;
}

/** A schedule repeats its elements under many marks, and like rows are read and designed once. */
export function designer(defaults: Defaults, withJson: boolean): (entry: Entry, amendment: Amendment) => RowResult {
  const [requests, outcomes] = [new Map<string, Request>(), new Map<string, Outcome>()];
  const byPattern = patternReader();

  function outcomeOf(entry: Entry, { changes, adopted, left }: Amendment): Outcome {
    const row = wordsOf(entry);
    const requested = (words: string): Request =>
      once(requests, [words, ...changes].join('\n'), () =>
        words === row.words && !changes.length ? byPattern(row) : requestOf({ ...row, words }, changes),
      );
    const sized = requested(row.words);
    const { quantity, clauses, values, notes, ...checked } = check(entry, row, sized);
    const words = [row.words, ...clauses].filter(Boolean).join('; ');
    const stopped = sized.doubts.some(({ kind }) => kind === 'refusal');
    const unsettled = row.faults.filter(({ key = '' }) => !sized.changed.includes(key) && !(stopped && key));
    const faults = (unsettled.length ? unsettled : checked.faults).slice(0, MOST_FAULTS).map(({ fault }) => fault);
    const cause = left ? phrase('schedule.left-by', { text: excerpt(left.text) }) : faults.join(' ');
    const own = {
      mark: row.mark,
      words,
      quantity: unsettled.some(({ key }) => key === 'quantity') ? undefined : quantity,
    };
    if (cause) return { ...own, doubts: [unclear(cause)], notes: row.notes };

    // A weight can settle a question, so the words are then read again with it.
    const weighed = { ...sized, stated: { ...sized.stated, ...values } };
    const request = !clauses.length
      ? sized
      : values && !sized.doubts.length && !sized.notes.length
        ? weighed
        : requested(words);
    const shared = once(outcomes, [adopted ? 'adopted' : '', words, ...changes].join('\n'), () => {
      const outcome = calculate(request, defaults, adopted !== undefined, !withJson);
      return withJson ? outcome : { ...outcome, view: undefined };
    });
    const second = request.stated.mark?.toString();
    const marks = second && row.mark && second !== row.mark ? [phrase('schedule.second-mark', { mark: second })] : [];
    const by = shared.adopted && adopted?.by ? [phrase('schedule.adopted-by', { name: adopted.by })] : [];
    return {
      ...own,
      ...shared,
      mark: row.mark ?? second,
      notes: [...notes, ...by, ...shared.notes, ...row.notes, ...marks],
    };
  }

  return (entry, amendment) => {
    let outcome: Outcome;
    try {
      outcome = outcomeOf(entry, amendment);
    } catch (error) {
      // One row's failure stops no other.
      outcome = {
        doubts: [unclear(phrase('schedule.row-failed', { cause: excerpt(messageOf(error), 200) }))],
        notes: [],
      };
    }
    const notes = [...outcome.notes, ...(entry.row.hidden ? [phrase('schedule.hidden-row')] : [])];
    const { doubts = [], view: _, ...result } = outcome;
    return {
      sheet: entry.sheet,
      row: entry.row.number,
      words: '',
      status: doubts[0]?.kind === 'refusal' ? 'refused' : 'unclear',
      answer: doubts.map(causeOf).join(' '),
      order: [],
      remedies: [],
      reasons: [],
      warnings: [],
      assumed: [],
      defaults: [],
      ...result,
      notes,
      json: withJson ? jsonOf({ ...outcome, notes }, result.mark) : undefined,
    };
  };
}
