/** Answers that need no design: from the makers' tables, or else their facts. */
import type { Answer } from '../../core/answer.js';
import type { Range } from '../../core/range.js';
import type { DesignView } from '../../core/reply/view.js';
import { phrase } from '../../prompts.js';
import { EVERY_SUBJECT } from '../../ranges/facts.js';
import { facts, RANGES, rangeOf } from '../../ranges/index.js';
import { ABOUT } from './about.js';
import { tellingWords } from './wording.js';

export const subjectsIn = (ranges: readonly Range[]): string[] => ranges.flatMap(({ maker }) => maker?.subjects ?? []);
const rangesOf = (subjects: string[]): Range[] =>
  RANGES.filter((range) => subjectsIn([range]).some((own) => subjects.includes(own)));

/** The design's own family of products, or all of its range's while none is chosen. */
export function subjectsOf({ kind, tags }: DesignView): string[] {
  const all = subjectsIn([rangeOf(kind)]);
  const own = all.filter((subject) => tags.some((tag) => tag.toLowerCase() === subject));
  return own.length ? own : all;
}

/** The families that the words name, by a word or else by a product. */
export function subjectsNamed({ text, cues }: { text: string; cues: Set<string> }): string[] {
  const worded = subjectsIn(RANGES).filter((subject) => cues.has(subject));
  return worded.length ? worded : subjectsIn(RANGES.filter(({ answers }) => answers?.names(text)));
}

export const makersOf = (subjects: string[]): string =>
  (subjects.length ? rangesOf(subjects) : RANGES)
    .flatMap(({ maker }) => maker?.name ?? [])
    .join(', ')
    .replace(/, (?=[^,]+$)/, ` ${phrase('answers.or')} `);

/** With no subjects, it answers for every product that the topic applies to. */
export function generalAnswers(topic: string, text: string, subjects: string[]): Answer[] {
  const ranges = subjects.length ? rangesOf(subjects) : RANGES;
  const own = facts().filter((fact) => fact.topic === topic);
  const found = ranges.flatMap((range): Answer[] => {
    const wanted = subjectsIn([range]).filter((subject) => !subjects.length || subjects.includes(subject));
    const stated = own.filter((fact) => fact.subjects.some((subject) => wanted.includes(subject)));
    const tabled = range.answers?.tables[topic]?.(text);
    return tabled && (!stated.length || (/\d/.test(text) && range.answers?.names(text)))
      ? [tabled]
      : [...stated, ...(tabled ? [tabled] : [])];
  });
  const ours = own.filter((fact) => fact.subjects.includes(EVERY_SUBJECT));
  const all = [...new Set(subjects.length && found.length ? found : [...ours, ...found])];
  return all.sort((a, b) => tellingWords(text, b.text) - tellingWords(text, a.text));
}

/** Whether there is anything to say on a topic, of the products that are named or else of the design's. */
export function topicsFor(named: string[], view: DesignView | undefined): (topic: string) => boolean {
  const range = view && rangeOf(view.kind);
  const subjects = [...named, ...subjectsIn(range ? [range] : named.length ? [] : RANGES), EVERY_SUBJECT];
  const known = new Set([
    ...facts().flatMap((fact) => (fact.subjects.some((subject) => subjects.includes(subject)) ? fact.topic : [])),
    ...rangesOf(subjects).flatMap(({ answers }) => Object.keys(answers?.tables ?? {})),
    ...(range ? Object.keys({ ...ABOUT, ...range.answers?.design }) : []),
  ]);
  return (topic) => known.has(topic);
}
