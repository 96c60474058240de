/** What any request may hold, whatever its range: a mark, a job, "no sketch", a concrete class, and numbers that are only context. */
import type { Site } from '../../language/roles.js';
import { isEnglish } from '../../language/spelling.js';
import type { NameRule } from '../../language/terms.js';
import { is } from '../../language/terms.js';
import { phrase } from '../../prompts.js';
import { question } from '../doubt.js';
import type { CommonValues } from '../fields.js';
import { type Ladder, type Meaning, type Name, nameRule, type RoleSpec, type Word } from './grammar.js';
import { type Sheet, spanning } from './sheet.js';

/** EN 206's classes, as cylinder and cube strengths. */
export const CLASSES = [
  [8, 10],
  [12, 15],
  [16, 20],
  [20, 25],
  [25, 30],
  [28, 35],
  [30, 37],
  [32, 40],
  [35, 45],
  [40, 50],
  [45, 55],
  [50, 60],
  [55, 67],
  [60, 75],
  [70, 85],
  [80, 95],
  [90, 105],
  [100, 115],
] as const;

/** C28/35 and C32/40 are rungs only for a design that stands on one. */
export const classLadder = (held: string | undefined): Ladder => ({
  key: 'concreteClass',
  noun: 'class',
  of: ['concrete', 'member'],
  rungs: CLASSES.map(([cylinder, cube]) => `C${cylinder}/${cube}`).filter(
    (name) => name === held || !/^C(?:28|32)/.test(name),
  ),
});

function classOf([, cylinder, cube]: RegExpExecArray): Name {
  const known = CLASSES.some(([a, b]) => a === Number(cylinder) && b === Number(cube));
  return { value: `C${cylinder}/${cube}`, unknown: !known };
}

const MARK = /^\w+(?: (?:it )?as)?(?: ?[=:] ?| )"?(.*?)"?$/i;

export const COMMON_NAMES: NameRule<Name>[] = [
  nameRule(
    ['mark'],
    /(?:mark(?:ed)?(?: (?:it )?as)?|ref)(?: ?[=:] ?| )(?:“[^“"]{1,200}[“"]|[^\s,;“]*[^\s,;“.?!])/,
    () => ({ value: '' }),
  ),
  nameRule(
    ['job'],
    /(?:job|project|contract)(?: (?:no|nr|number|ref))? ?[=:#]? ?(?=[^\s,;]*\d)[a-z\d][\w/-]{2,}(?![.,]?\d| ?(?:thick|thk|slab|wall|long))/,
    ([text]) => (/\dx\d|\b\d\d?n[or]s?$/.test(text) ? undefined : { value: '' }),
  ),
  nameRule(['class'], /(?:(?:class|grade) )?r?c ?(\d{1,3}) ?\/ ?(\d{1,3})/, classOf),
  // Dictation and some keyboards lose the stroke.
  nameRule(['class'], /c ?(\d\d)[ -](\d\d)/, (match) => (classOf(match).unknown ? undefined : classOf(match))),
];

/** "Mark" is also a person, so a plain word after it counts only where it is plainly meant as one. */
export const isMark = (typed: string): boolean =>
  /^\w+ ?[=:]|"/.test(typed) || !/^[A-Z]?[a-z']+$/.test(MARK.exec(typed)?.[1] ?? '');

const ANY = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY] as const;
const context = { likely: ANY, most: 999, aside: true, listed: true };

/** A label that is further off would take the 16 of "in January we see 16". */
const isLabelled = ({ index, text }: Site['term'], terms: Site['terms']): boolean =>
  text.length > 3 ||
  is(terms[index - 1], 'context', 'numbered', 'month', 'equals', 'off', 'and', 'to', 'pause') ||
  is(terms[index - 2], 'context') ||
  terms.slice(index + 1, index + 4).some((term) => is(term, 'period', 'month', 'goods'));

/** "45 Mill Lane", and "for turbine 9". */
function isAddress({ term: { index, text }, terms }: Site): boolean {
  const [lead, noun, next] = [terms[index - 2], terms[index - 1], terms[index + 1]];
  const named = is(lead, 'serving', 'from') && noun?.kind === 'word' && !noun.concepts.length && isEnglish(noun.text);
  return is(terms[index + 2], 'address') || (named && /^\d\d?$/.test(text) && (!next || is(next, 'pause', 'stop')));
}

/** "Wall W3 panel". */
const isAmongNames = ({ index }: Site['term'], terms: Site['terms']): boolean =>
  is(terms[index - 2], 'markable') && is(terms[index + 1], 'markable');

export const COMMON_ROLES: Record<string, RoleSpec<never>> = {
  context: {
    ...context,
    dimension: 'none',
    sides: [1, 3],
    before: { context: 6.5, numbered: 4, month: 6 },
    after: { period: 13, month: 8, goods: 7 },
    // A telephone number, a year, or a date without its year.
    bonus: ({ term, terms }) =>
      (isLabelled(term, terms) ? 0 : -4) -
      (/^(?:says?|said|shows?|gives)$/.test(terms[term.index - 1]?.text ?? '') ? 9 : 0) +
      (/^0\d{3}|^\+?\d{8,}$/.test(term.text) ? 7 : /^20[2-4]\d$/.test(term.text) ? 2.5 : 0) -
      (term.sides.length > 1 && !term.text.includes('/') ? 9 : 0),
  },
  // The 12 of "W12" is a mark's, unless it makes a better width.
  reference: {
    ...context,
    dimension: 'none',
    before: { symbol: 0.1 },
    bonus: ({ term, terms }) =>
      term.tokens[0]?.glued && is(terms[term.index - 1], 'symbol') && /^\d+$/.test(term.text)
        ? 4 + 8 * Number(is(terms[term.index + 1], 'being', 'when') || isAmongNames(term, terms))
        : -9,
    aside: false,
  },
  // A time of day: "at 06.30", "at seven", "lorry at 7".
  time: {
    ...context,
    dimension: 'none',
    before: { clock: 0.1, arrival: 0.1 },
    bonus: ({ term: { text, start, end, index, tokens }, terms }) => {
      if (is(terms[index - 1], 'arrival') && Number(text) <= 24 && !is(terms[index + 1], 'thing')) return 7;
      const inWords =
        end - start > text.length && Number(text) <= 12 && Number.isInteger(Number(text)) && !tokens[0]?.loose;
      const deadline =
        /^(?:by|before|at|till|until)$/.test(terms[index - 1]?.text ?? '') && is(terms[index + 1], 'when');
      return /^0\d\.[0-5]\d$/.test(text) || (inWords && deadline && !terms.some((each) => is(each, 'change')))
        ? 7
        : inWords && is(terms[index - 1], 'clock') && !is(terms[index + 1], 'thing')
          ? 3
          : -9;
    },
  },
  // "Ignore the 25 on the ticket".
  disowned: { ...context, dimension: 'none', before: { disowning: 4 } },
  address: {
    ...context,
    dimension: 'none',
    bonus: (site) => (isAddress(site) ? 6 : -9),
  },
  far: { ...context, dimension: 'length', after: { away: 8 }, support: {} },
};

export const COMMON_MEANINGS: Record<string, Meaning<CommonValues>> = {
  multiple: { doubt: (words) => question('reading.relative', { words }, { unread: '' }) },
  sketch: { sets: { sketch: true }, negated: { sketch: false } },
};

/** Sets the mark and the job. In a new request, a reference beside the element's name or at the start is its mark. */
export function references(sheet: Sheet<CommonValues>): void {
  for (const term of sheet.words('mark'))
    sheet.set('mark', MARK.exec(sheet.source.text.slice(term.start, term.end))?.[1]?.trim(), term);
  for (const term of sheet.words('job'))
    sheet.set('job', /[^\s=:#]+$/.exec(sheet.quote(term))?.[0].replace(/^(?:job|no\.?)(?=\d)/i, ''), term, {
      weak: true,
    });
  const coded = sheet.take('reference');
  const all = [...coded, ...sheet.terms.filter((term) => is(term, 'reference'))].sort((a, b) => a.start - b.start);
  const marks = all.filter((span) => {
    const [before, next] = [
      sheet.beside(span, -1, 'pause', 'equals', 'paren'),
      sheet.beside(span, 1, 'pause', 'equals', 'paren'),
    ];
    return (
      /^[a-z]{1,4}-?\d/i.test(sheet.quote(span)) &&
      !is(before, 'context') &&
      (is(before, 'markable') || is(next, 'markable'))
    );
  });
  const mark = marks.length === 1 && !Object.keys(sheet.earlier).length && !sheet.says('mark') ? marks[0] : undefined;
  if (mark) {
    sheet.set('mark', sheet.quote(mark), { start: mark.start, end: mark.end });
    sheet.use(...sheet.within(mark));
  }
  sheet.asides.push(...coded.filter((each) => each !== mark));
}

/** The classes that a message names. One that EN 206 lacks is asked about. */
export function classesIn(sheet: Sheet<{ concreteClass?: string }>): void {
  const [first, second, third] = sheet.words('class');
  const either =
    first &&
    second &&
    !third &&
    second.index === first.index + 2 &&
    sheet.between(first, second).every((term) => is(term, 'or', 'to'));
  const cylinder = (term: Word): number => Number.parseInt(term.name?.value.slice(1) ?? '', 10);
  const weaker = either ? (cylinder(first) < cylinder(second) ? first : second) : undefined;
  if (either && weaker)
    sheet.note(
      phrase('reading.worse-end', { words: sheet.quote(spanning(first, second)), value: sheet.quote(weaker) }),
    );
  for (const term of weaker ? [weaker] : sheet.words('class')) {
    const before = sheet.beside(term, -1, 'having');
    if (term.name?.unknown)
      sheet.ask(question('reading.class', { words: sheet.quote(term) }, { keys: ['concreteClass'] }), term);
    else if (before && is(before, 'no')) {
      sheet.use(before);
      sheet.ask(
        question(
          'reading.negated',
          { words: sheet.quote({ ...term, start: before.start }) },
          { keys: ['concreteClass'], unlessGiven: true },
        ),
        term,
      );
    } else sheet.set('concreteClass', term.name?.value, term, { measured: true, old: is(before, 'was') });
  }
}
