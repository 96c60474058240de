/** The form: a design's inputs as fields. */

import { isDoubt } from '../core/doubt.js';
import { applyChanges, type Changes, mergeChanges, sameValue, type Values, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { type Grammar, MAX_TEXT_LENGTH, type Reading, read } from '../core/reading/index.js';
import type { DesignView } from '../core/reply/view.js';
import { normalise } from '../language/normalise.js';
import { phrase } from '../prompts.js';
import { rangeOf } from '../ranges/index.js';
import type { Draft } from '../store/records.js';
import type { Assistant, Form, FormField } from './api.js';
import { calculate, designFrom } from './calculate.js';
import { notesOf, readingOf } from './draft.js';
import { restated } from './stock/choice.js';
import { startingValues } from './stock/goods.js';
import type { Turn } from './turn.js';

const MORE = 'more';
const HINTS = { default: phrase('form.default'), assumed: phrase('form.assumed'), stated: undefined };

const others = (range: Range, stated: Values): Values =>
  Object.fromEntries(Object.entries(stated).filter(([key]) => !range.form.includes(key)));

function fieldsOf(range: Range, stated: Values, view?: DesignView): FormField[] {
  const { fields } = range.grammar;
  const own = range.form.flatMap((id): FormField[] => {
    const field = fields[id];
    if (!field) return [];
    const input = view?.inputs.find(({ key }) => key === id);
    const value = stated[id] ?? input?.value;
    const options = field.options?.map((option) => field.text(option));
    return [
      {
        id,
        label: field.label,
        value: value === undefined ? '' : field.text(value),
        hint: input && HINTS[input.origin],
        options,
      },
    ];
  });
  const hint = phrase('form.more-hint');
  return [
    ...own,
    { id: MORE, label: phrase('form.more'), value: wordsFor(fields, others(range, stated)), hint, multiline: true },
  ];
}

const statedIn = (range: Range, draft: Draft | undefined): Values =>
  applyChanges(range.grammar.fields, {}, draft?.changes ?? {});

export function openForm(turn: Turn, blank: string | undefined): Form | undefined {
  const { message, current, pending } = turn;
  if (blank !== undefined) {
    if (pending) turn.follow(current?.ref.number);
    return { title: phrase('form.new'), kind: blank, fields: fieldsOf(rangeOf(blank), {}) };
  }
  if (message.design && current) {
    const { view, ref, stated } = current;
    return {
      title: phrase('form.change', { ...ref }),
      kind: view.kind,
      design: ref,
      fields: fieldsOf(rangeOf(view.kind), stated, view),
    };
  }
  if (message.design || !pending) return undefined;
  const range = rangeOf(pending.kind);
  return { title: phrase('form.new'), kind: pending.kind, fields: fieldsOf(range, statedIn(range, pending)) };
}

interface Edits {
  changes: Changes;
  notes: string[];
  errors: Record<string, string>;
}

/** A pick-list's answer and a mark are values as they stand. Anything else was typed, and is read. */
function fieldReading(grammar: Grammar, id: string | undefined, typed: string, earlier: Values): Reading {
  const field = id === undefined ? undefined : grammar.fields[id];
  if (id === undefined || !field) return read(typed, grammar, earlier);
  const value =
    id === 'mark'
      ? normalise(typed).replaceAll('"', "'")
      : field.options?.find((option) => field.text(option) === typed);
  if (value !== undefined && field.schema.safeParse(value).success) return readingOf({ [id]: value });
  const labelled = read(
    field.template.replace('{}', () => (id === 'mark' ? `"${value}"` : typed)),
    grammar,
    earlier,
  );
  if (!labelled.doubts.length && !labelled.ignored.length) return labelled;
  // People also repeat the label, or use a word for the value: "beta 15", "forklift".
  const plain = read(typed, grammar, earlier);
  return id in plain.changes && !plain.doubts.length ? plain : labelled;
}

/** Only what differs from how the form was filled counts, so an untouched field keeps its origin and undoes nobody's change. */
function editsOf(range: Range, stated: Values, shown: FormField[], values: Record<string, string>): Edits {
  const { grammar } = range;
  const edits: Edits = { changes: {}, notes: [], errors: {} };
  const cleared: Changes = {};
  for (const { id, value: was } of shown) {
    const typed = (values[id] ?? '').trim().slice(0, MAX_TEXT_LENGTH);
    if (typed === was) continue;
    const before = id === MORE ? others(range, stated) : { [id]: stated[id] };
    for (const key of Object.keys(before)) cleared[key] = null;
    if (!typed) continue;

    const free = id === MORE;
    const reading = fieldReading(
      grammar,
      free ? undefined : id,
      typed,
      // The line holds every product that is left out, so it replaces them.
      applyChanges(grammar.fields, stated, { excluded: null, ...edits.changes }),
    );
    const twice = Object.keys(reading.changes).find(
      (key) =>
        shown.some((field) => field.id === key && key !== id && key in edits.changes) &&
        !sameValue(edits.changes[key], reading.changes[key]) &&
        values[key],
    );
    if (reading.doubts[0]) edits.errors[id] = reading.doubts[0].message;
    else if (!free && (reading.ignored.length || !Object.keys(reading.changes).length))
      edits.errors[id] = phrase('form.unread', { words: typed.slice(0, 80) });
    else if (twice) edits.errors[id] = phrase('form.disagrees', { label: grammar.fields[twice]?.label ?? twice });
    for (const [key, value] of Object.entries(reading.changes)) {
      if (free && sameValue(value, before[key])) delete cleared[key];
      else edits.changes[key] = value;
    }
    edits.notes.push(...notesOf(reading));
  }
  return { ...edits, changes: { ...cleared, ...edits.changes } };
}

export function submitForm(turn: Turn, kind: string, values: Record<string, string>): ReturnType<Assistant['submit']> {
  const { message, store, current, pending } = turn;
  const base = message.design && current;
  const filled = base && store.designs.revision(message.place, base.ref.number, message.design?.revision);
  if (message.design && !filled) return { errors: { [MORE]: phrase('form.gone') } };
  const range = rangeOf(filled?.view.kind ?? kind);
  const { fields } = range.grammar;
  const begun = !base && pending?.kind === kind && pending.revises === undefined ? pending : undefined;
  const stated = filled?.stated ?? statedIn(range, begun);
  const edits = editsOf(range, stated, fieldsOf(range, stated, filled?.view), values);
  if (Object.keys(edits.errors).length) return { errors: edits.errors };

  const changes = mergeChanges(fields, begun?.changes ?? {}, edits.changes);
  const defaults = base?.defaults ?? startingValues(store, message.place)[range.kind] ?? {};
  const trial = designFrom(range, restated(range, base?.stated ?? {}, changes), defaults);
  if (isDoubt(trial))
    return { errors: { [trial.keys.find((key) => range.form.includes(key)) ?? MORE]: trial.message } };
  if (base && typeof changes.product === 'string' && trial.verdict === 'fail') {
    return { errors: { [range.form.includes('product') ? 'product' : MORE]: trial.answer } };
  }
  const draft: Draft = {
    kind: range.kind,
    revises: base?.ref.number,
    said: `(form) ${wordsFor(fields, changes)}`,
    changes,
    doubts: begun?.doubts.filter((doubt) => !doubt.carry && !doubt.keys.some((key) => key in edits.changes)) ?? [],
    notes: [...(begun?.notes ?? []), ...edits.notes],
    sources: begun?.sources ?? [],
    at: 0,
  };
  return { reply: calculate(turn, draft) };
}
