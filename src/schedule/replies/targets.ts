/** Which rows a clause names: by mark, by number, by kind, all of them, or all but some. */
import { exactly } from '../tables/glossary.js';
import { cue, has } from './clauses.js';

export interface Target {
  mark?: string;
  rows?: [first: number, last: number];
  element?: string;
  /** "The wall", which names a row only if there is one. */
  single?: boolean;
}

export interface Named {
  targets: Target[];
  except: Target[];
  every: boolean;
  /** "The rest". */
  others: boolean;
  /** It picks rows in a way that we can't follow: "the big ones", "the walls on level 2". */
  narrowed: boolean;
  /** The clause without these words. */
  rest: string;
}

export interface RowIdentity {
  mark?: string;
  row: number;
  element?: string;
}

const ROWS =
  /\b(?:rows?|lines?) (\d+(?:(?: ?[-–] ?| to |, ?| and | & )\d+(?![\d.]| ?(?:[cm]?m|mpa|t|kn|kg|deg\w*|°|anchors?|off|thick|long|wide|high)(?!\w)))*)/gi;
const KIND = /(?<=^|(\S+) )(slab|wall|beam|column|stair)(s|(?: panel| unit)s?)?\b/gi;
const BEFORE_KIND = exactly('corrections.before-kind');
const GEAR = /^(?:spreader|lifting|lift)$/i;

/** Writes a list of rows as one word, so that its commas part no clauses. */
export const withRowLists = (text: string): string =>
  text.replace(ROWS, (_, list: string) => `rows:${list.replace(/ ?[-–] ?| to /g, '-').replace(/, ?| and | & /g, '+')}`);

/** A mark that is only a number or a letter needs "mark" before it. `marks` are in lower case. */
function marksIn(text: string, marks: Set<string>, targets: Target[]): string {
  const words = text.split(/([\s:()]+|'s\b)/);
  for (let at = 0; at < words.length; at += 2) {
    const labelled = /^(?:marks?|pos|item)$/i.test(words[at - 2] ?? '');
    for (let end = Math.min(at + 5, words.length); end > at; end -= 2) {
      const typed = words.slice(at, end).join('').toLowerCase();
      const own = [[typed], [typed.replace(/s$/, '')], typed.split(/[/+,]/)].find((list) =>
        list.every((mark) => marks.has(mark)),
      );
      if (!own || !(labelled || (/\d/.test(typed) && /\p{L}/u.test(typed)))) continue;
      targets.push(...own.map((mark) => ({ mark })));
      words.splice(at, end - at, '');
      // Beside a mark, a noun only says what the mark is: "wall W2".
      if (labelled || /^(?:slab|wall|beam|column|panel)s?$/i.test(words[at - 2] ?? '')) words[at - 2] = '';
      break;
    }
  }
  return words.join('');
}

function targetsIn(text: string, marks: Set<string>): Pick<Named, 'targets' | 'rest' | 'narrowed'> {
  const targets: Target[] = [];
  let narrowed = false;
  let rest = text.replace(/rows:([\d+-]+)/g, (_, list: string) => {
    for (const [first = 0, last = first] of list.split('+').map((span) => span.split('-').map(Number)))
      targets.push({ rows: [first, last] });
    return ' ';
  });
  rest = marksIn(rest, marks, targets);
  if (targets.length) return { targets, rest, narrowed };
  rest = rest.replace(KIND, (whole, before = '', noun: string, ending = '') => {
    if (GEAR.test(before)) return whole;
    narrowed ||= before !== '' && !BEFORE_KIND.test(before.toLowerCase());
    targets.push({ element: noun.toLowerCase(), single: !/s$/i.test(ending) && /^the$/i.test(before) });
    return ' ';
  });
  return { targets, rest, narrowed };
}

export function namedIn(text: string, marks: Set<string>): Named {
  const parting = cue('corrections.except').exec(text);
  const after = parting ? targetsIn(text.slice(parting.index + parting[0].length), marks) : undefined;
  const small = (words: string): string => words.replace(cue('corrections.small', 'gi'), '').replace(/\W+/g, '');
  // "Not" takes out only the rows that come straight after it.
  const excepts = parting && after?.targets.length && !(/^not/i.test(parting[0]) && small(after.rest));
  const main = excepts ? text.slice(0, parting.index) + (/^(?:all|every)/i.test(parting[0]) ? ' all ' : ' ') : text;
  const { targets, rest, narrowed } = targetsIn(main, marks);
  const others = has(rest, 'corrections.others');
  const left = rest.replace(cue('corrections.others', 'gi'), ' ');
  const marked = targets.some(({ element }) => !element);
  return {
    targets,
    except: excepts ? after.targets : [],
    every: has(left, 'corrections.every'),
    others,
    narrowed:
      narrowed ||
      (!marked && has(left, 'corrections.narrowing')) ||
      Boolean(excepts && after.narrowed) ||
      (!excepts && /\b(?:except|apart from|other than|excluding)\b/i.test(text)),
    rest: `${left.replace(cue('corrections.every', 'gi'), ' ')} ${excepts ? after.rest : ''}`
      .replace(/\s+/g, ' ')
      .trim(),
  };
}

export function hits({ mark, row, element }: RowIdentity, target: Target): boolean {
  if (target.rows) return row >= target.rows[0] && row <= target.rows[1];
  return target.mark ? target.mark === mark?.toLowerCase() : target.element === element;
}
