/** Clauses that are about a schedule's rows: "all on oiled steel", "W-02 at 25 MPa", "adopt the plans", "leave out row 7". */
import { isLikelyChange, isLikelyNews, isLikelyTalk } from '../../assistant/intent.js';
import { read } from '../../core/reading/index.js';
import { pickRange } from '../../ranges/index.js';
import { isWithdrawn } from '../rows/stops.js';
import { type Clause, cue, has } from './clauses.js';
import { hits, type Named, namedIn, type RowIdentity, type Target } from './targets.js';

export interface RowCorrection {
  /** An `unsure` one is a change whose rows are in doubt. */
  verb: 'change' | 'adopt' | 'reject' | 'leave' | 'unsure';
  /** With none, it is about every row. */
  targets: Target[];
  except: Target[];
  /** A change's words, without those that say which rows. */
  words: string;
}

/** A clause, and what it does. One that does nothing only names rows, or is chatter. */
interface Part extends Named, Clause {
  verb?: RowCorrection['verb'];
  words: string;
  /** The reader passed none of its words over. */
  plain: boolean;
  /** It holds nothing but the rows that it names. */
  bare: boolean;
}

const EDGES = new RegExp(
  `^(?:[\\s:=-]|${cue('corrections.small').source})+|(?:[\\s:]|\\b(?:on|in|at|with)\\b|${cue('corrections.small').source})+$`,
  'gi',
);

function readingOf(words: string): { gives: boolean; doubtful: boolean; plain: boolean } {
  const { changes, doubts, ignored } = read(words, pickRange(words).range.grammar);
  const gives = Object.keys(changes).some(
    (key) => key !== 'job' && (!['mark', 'element'].includes(key) || isLikelyChange(words) || !ignored.length),
  );
  return { gives, doubtful: doubts.length > 0, plain: !ignored.length };
}

function verbOf(text: string, { targets, except, rest }: Named, gives: boolean): Part['verb'] {
  const planned = has(text, 'corrections.plan');
  const denied = has(rest, 'corrections.denying');
  if (has(text, 'corrections.adopting') || planned) {
    if (denied) return 'reject';
    if (!gives && (has(text, 'corrections.adopting') || has(text, 'corrections.agreeing'))) return 'adopt';
  }
  if (gives || /\d/.test(rest.replace(/\b(?:rev|phase|level) \w+/gi, ''))) return undefined;
  if (has(text, 'corrections.ordering') && !denied) return 'adopt';
  if (has(text, 'corrections.keeping') && targets.length && !except.length) return 'leave';
  const leaves = has(text, 'corrections.leaving') || isWithdrawn(rest.replace(EDGES, ''));
  return leaves && !/\b(?:don'?t|do not|not|never) (?:leave|take|remove|drop|delete|cancel|forget|skip)/i.test(text)
    ? 'leave'
    : undefined;
}

/** A bare number is a quantity beside such a word as "need", and otherwise has the label of the change before it: "slabs 20 MPa, walls 25". */
function numbered(words: string, text: string, before: string): string {
  const [, number] = /^\D*?\b(?:x ?)?(\d+)\b(?![.,]\d)\D*$/i.exec(words) ?? [];
  const alone = !words
    .replace(/\d+/, ' ')
    .replace(cue('corrections.wanting', 'gi'), '')
    .replace(cue('corrections.small', 'gi'), '')
    .replace(/\W+/g, '');
  if (!number || !alone) return words;
  if (before.match(/\d+/g)?.length === 1 && /^\d+$/.test(words)) return before.replace(/\d+/, number);
  return has(text.replace(/\d+/g, ' '), 'corrections.wanting') ? `quantity ${number}` : words;
}

function partOf(clause: Clause, marks: Set<string>, before: string): Part {
  const { text, musing } = clause;
  const named = namedIn(text, marks);
  const words = numbered(named.rest.replace(EDGES, ''), text, before);
  const { gives, doubtful, plain } = readingOf(words);
  const part: Part = { ...named, ...clause, words, plain, bare: !words };
  if (musing) return { ...part, bare: false };
  const verb = verbOf(text, named, gives);
  if (verb) return { ...part, verb, words: '' };
  // "All slabs" and no more says what they are.
  const [{ element } = {}] = named.targets;
  if (
    !words &&
    element &&
    /^(?:(?:they|these)(?:'re| are) )?all (?:are )?\w+s$|^(?:they|these)(?:'re| are) \w+s$/i.test(text) &&
    clause.sentence === 0 &&
    !before
  )
    return { ...part, words: element };
  const matters =
    gives ||
    (doubtful && (!isLikelyTalk(text) || isLikelyNews(text))) ||
    (words !== '' && named.targets.length > 0 && isLikelyNews(text));
  return matters ? { ...part, verb: 'change' } : part;
}

const namesRows = ({ targets, except, every, others }: Named): boolean =>
  targets.length + except.length > 0 || every || others;

/** The parts of one sentence. Rows that are named by themselves belong to the next thing said of rows, or else to the last. */
function joined(parts: Part[], earlier: RowCorrection[]): RowCorrection[] {
  const all: RowCorrection[] = [];
  let waiting: Part[] = [];
  let list: Target[] | undefined;
  for (const [i, part] of parts.entries()) {
    const last = all.at(-1);
    const leads = parts.slice(i + 1).find(({ bare }) => !bare);
    if (!part.verb) {
      if (part.bare && last && !(leads?.verb && leads.targets.length)) (list ?? last.targets).push(...part.targets);
      else if (namesRows(part) || part.narrowed) waiting.push(part);
      if (part.bare && part.except.length && last) {
        last.except.push(...part.except);
        list = last.except;
      }
      continue;
    }
    const subjects = [...waiting.filter(({ bare }) => bare || !namesRows(part)), part];
    waiting = [];
    const [targets, except] = [subjects.flatMap((each) => each.targets), subjects.flatMap((each) => each.except)];
    if (
      last &&
      !subjects.some(namesRows) &&
      (part.verb === last.verb || part.verb === 'leave' || last.targets.length)
    ) {
      // What is said after an exception is said of it.
      const meant = last.except.length ? { targets: last.except, except: [] } : last;
      if (part.verb !== last.verb || meant !== last) all.push({ ...meant, verb: part.verb, words: part.words });
      else last.words = [last.words, part.words].filter(Boolean).join(', ');
      continue;
    }
    if (part.others) except.push(...[...earlier, ...all].flatMap((each) => each.targets));
    const unscoped = !targets.length && !subjects.some(({ every, others }) => every || others) && !except.length;
    const loose =
      unscoped && (part.verb === 'leave' || (part.verb === 'change' && !isLikelyChange(part.text) && !part.plain));
    const unsure =
      loose ||
      subjects.some(({ narrowed }) => narrowed) ||
      (part.others && !except.length) ||
      (part.verb === 'leave' && !targets.length && !except.length);
    const keeps = part.verb === 'leave' && has(part.text, 'corrections.keeping');
    const own: RowCorrection = {
      verb: unsure ? 'unsure' : part.verb,
      targets: keeps ? [] : targets,
      except: keeps ? targets : except,
      words: part.words,
    };
    if (!(unsure && part.verb === 'leave' && unscoped)) all.push(own);
    list = own.except.length ? own.except : own.targets;
  }
  return all;
}

/** `marks` are the schedule's, in lower case. `ignored` are the clauses that did nothing. */
export function sortRows(
  clauses: Clause[],
  marks: Set<string>,
): { rows: RowCorrection[]; ignored: string[]; mentioned: boolean } {
  const parts: Part[] = [];
  for (const clause of clauses)
    parts.push(partOf(clause, marks, parts.findLast(({ verb }) => verb === 'change')?.words ?? ''));
  const [only] = parts;
  if (only && parts.length === 1 && only.bare && only.words)
    return { rows: [{ verb: 'change', targets: [], except: [], words: only.words }], ignored: [], mentioned: true };
  const rows: RowCorrection[] = [];
  for (const sentence of new Set(parts.map((part) => part.sentence))) {
    const own = joined(
      parts.filter((part) => part.sentence === sentence),
      rows,
    );
    const subject = parts.findLast((part) => part.sentence < sentence && part.targets.length);
    // "W2 has changed. It is 250 thick now."
    const follows = subject && !parts.some((part) => part.sentence === sentence && namesRows(part));
    rows.push(...own.map((each) => (follows ? { ...each, targets: subject.targets } : each)));
  }
  const ignored = parts.filter(({ verb, bare }) => !verb && !bare).map(({ text }) => text);
  return {
    rows,
    ignored,
    mentioned: parts.some(({ targets, text }) => targets.length || has(text, 'corrections.plan')),
  };
}

export const isAbout = ({ targets, except }: RowCorrection, row: RowIdentity): boolean =>
  (!targets.length || targets.some((target) => hits(row, target))) && !except.some((target) => hits(row, target));
