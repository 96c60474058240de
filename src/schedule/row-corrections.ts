/** Replies that are about a schedule's rows: "all on oiled steel", "W-02 at 25 MPa", "adopt the plans", "leave out row 7". */
import { isWithdrawn } from './stops.js';

export interface Target {
  mark?: string;
  rows?: [first: number, last: number];
  element?: string;
}

export interface RowCorrection {
  verb: 'change' | 'adopt' | 'leave';
  /** With none, it is about every row. */
  targets: Target[];
  except: Target[];
  /** A change's words, without those that say which rows. */
  words: string;
}

export interface RowIdentity {
  mark?: string;
  row: number;
  element?: string;
}

const ROWS =
  /\b(?:rows?|lines?) (\d+(?:(?: ?[-–] ?| to |, ?| and | & )\d+(?![\d.,]* ?[a-z°]{2,}\b(?<!and|to|at|on|are|is|with|off the)))*)/gi;
const KIND =
  /^(?:(?:for|on) )?(?:(?:all|every|each|the|of) )*(slab|wall|beam|column|stair)s?\b|\b(?:for|on) (?:(?:all|every|each|the) )*(slab|wall|beam|column|stair)s\b/i;
const EVERY =
  /^(?:(?:make|put|do|run|cast|change|set|they|they're|they are|theyre|them|it's|it|for) )*(?:all(?: of them| (?:the )?(?:rows|elements|units))?|every(?:thing| (?:row|element|unit|one))|the (?:whole )?lot)\b|\b(?:for|on) (?:them )?(?:all(?: of them| (?:the )?(?:rows|elements|units))?|every(?:thing| (?:row|element|unit|one)))$|\bthroughout$/i;
const EXCEPT =
  /\b(?:except(?: for)?|but not|apart from|other than|excluding|not)\b(?= (?:(?:for|the|on) )*(?:\0|(?:slab|wall|beam|column|stair)s\b))/i;
const ADOPT =
  /^(?:adopt(?:ed)?\b|(?:accept|approve|take|use|apply|go with|go ahead with|go for|ok|okay|yes to)\b(?=.*\bplans?\b))/i;
const LEAVE = /^(?:leave|ignore|skip|drop|remove|delete|cancel|omit|take)\b/i;
const SMALL =
  /\b(?:the|all|both|them|it|its|their|those|these|that|plans?|suggested|proposed|your|for|of|on|out|from|order|please|too|as well|marks?)\b|'s\b|[\s:]+/gi;
const LINK =
  /^(?:\s|:|-|\b(?:make|change|set|put|is|are|now|to be|should be|will be|needs?|gets?|marks?|to)\b)+|(?:\s|\b(?:for|on|marks?|please)\b)+$/gi;

/** Puts a placeholder for each mark and list of rows. A mark that is only a number or a letter needs "mark" before it. */
function withPlaces(text: string, marks: Set<string>, found: Target[][]): string {
  const place = (targets: Target[]): string => `\0${found.push(targets) - 1}\0`;
  const rowsIn = (list: string): Target[] =>
    [...list.matchAll(/(\d+)(?:(?: ?[-–] ?| to )(\d+))?/g)].map(([, first, last = first]) => ({
      rows: [Number(first), Number(last)],
    }));
  const words = text
    .replaceAll('\0', '')
    .replace(ROWS, (_, list: string) => place(rowsIn(list)))
    .split(/([\s,;:]+|'s\b|\.(?= |$))/);
  for (let at = 0; at < words.length; at += 2) {
    const labelled = /^(?:marks?|pos\.?|item)$/i.test(words[at - 2] ?? '');
    for (let end = Math.min(at + 5, words.length); end > at; end -= 2) {
      const mark = words.slice(at, end).join('').toLowerCase();
      if (!marks.has(mark) || !(labelled || (/\d/.test(mark) && /\p{L}/u.test(mark)))) continue;
      words.splice(at, end - at, place([{ mark }]));
      if (labelled) words[at - 2] = '';
      break;
    }
  }
  return words.join('');
}

function targetsIn(piece: string, found: Target[][]): { targets: Target[]; rest: string; trailing: boolean } {
  const targets: Target[] = [];
  const take = (own: Target[]): string => {
    targets.push(...own);
    return ' ';
  };
  let rest = piece.replace(/\0(\d+)\0/g, (_, at: string) => take(found[Number(at)] ?? [])).trim();
  const marked = targets.length > 0;
  // Beside a mark, a noun only says what the mark is: "wall W2".
  if (!marked || /^(?:the )?\w+ \0/.test(piece))
    rest = rest.replace(KIND, (_, a?: string, b?: string) =>
      marked ? '' : take([{ element: (a ?? b)?.toLowerCase() }]),
    );
  return {
    targets,
    rest: rest.replace(EVERY, ' ').trim(),
    trailing: /(?:\0|s)$/.test(piece) && !/^(?:\0|(?:all |the )*\w+s\b)/i.test(piece),
  };
}

/** `marks` are the schedule's, in lower case. */
export function rowCorrectionsIn(text: string, marks: Set<string>): RowCorrection[] {
  const found: Target[][] = [];
  const all: RowCorrection[] = [];
  // A list of rows goes on in the next piece when it came last in this one.
  let list: Target[] | undefined;
  for (const piece of withPlaces(text, marks, found).split(/\s*(?:[;\n]|,\s|\.\s|\s(?:and|&)\s)\s*/i)) {
    const [main = '', excepted] = piece.split(EXCEPT).map((part) => part.trim());
    const verb = ADOPT.test(main) ? 'adopt' : LEAVE.test(main) && /\0|s(?: out)?$/.test(main) ? 'leave' : undefined;
    const { targets, rest, trailing } = targetsIn(
      verb ? main.replace(verb === 'adopt' ? ADOPT : LEAVE, '').trim() : main,
      found,
    );
    const withdrawn = targets.length > 0 && isWithdrawn(rest.replace(LINK, ''));
    const plain = withdrawn || (verb && !rest.replace(SMALL, '') && (verb === 'adopt' || targets.length > 0));
    const words = plain ? '' : (verb ? targetsIn(main, found).rest : rest).replace(LINK, '');
    const last = all.at(-1);
    const waiting = last?.verb === 'change' && !last.words;
    if (list && !plain && !words && targets.length) list.push(...targets);
    else if (
      last &&
      !plain &&
      (waiting || (!targets.length && !EVERY.test(main) && (last.verb === 'change' || !words)))
    ) {
      last.targets.push(...targets);
      last.words = [last.words, words].filter(Boolean).join(', ');
      list = undefined;
    } else {
      all.push({ verb: withdrawn ? 'leave' : plain && verb ? verb : 'change', targets, except: [], words });
      list = plain || trailing ? targets : undefined;
    }
    if (excepted === undefined) continue;
    const [own, after] = [all.at(-1), targetsIn(excepted, found)];
    list = own?.except;
    list?.push(...after.targets);
    if (own && after.rest.replace(SMALL, ''))
      own.words = [own.words, after.rest.replace(LINK, '')].filter(Boolean).join(', ');
  }
  // "All slabs" and no more says what they are.
  return all.map((each) => {
    const [{ element } = {}, more] = each.targets;
    return each.verb === 'change' && !each.words && element && !more ? { ...each, targets: [], words: element } : each;
  });
}

const hits = ({ mark, row, element }: RowIdentity, target: Target): boolean =>
  target.rows
    ? row >= target.rows[0] && row <= target.rows[1]
    : target.mark
      ? target.mark === mark?.toLowerCase()
      : target.element === element;

export const isAbout = ({ targets, except }: RowCorrection, row: RowIdentity): boolean =>
  (!targets.length || targets.some((target) => hits(row, target))) && !except.some((target) => hits(row, target));
