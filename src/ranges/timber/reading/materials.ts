/** The timber: its grade, its service class, and which member it is. */
import { phrase, question } from '../../../core/index.js';
import { denial, is, type Name, nameRule, type Sheet, spanning } from '../../../core/reading/index.js';
import { DURATIONS, GRADES } from '../design/index.js';
import type { TimberValues } from '../fields.js';
import { section } from './section.js';

type TimberSheet = Sheet<TimberValues>;

const ONLY_TIMBER = [14, 18, 22, 24, 27];
/** Beside "concrete" or "slab", a C30 is the concrete and not the timber. */
function concreteGrade({ 1: after, 2: before, input, index }: RegExpExecArray): Name | undefined {
  const value = after ?? before ?? '';
  return ONLY_TIMBER.includes(Number(value)) || (after === '16' && !input.slice(0, index).endsWith('concrete '))
    ? undefined
    : { value };
}

function timberGrade([text]: RegExpExecArray): Name {
  const typed = text.replaceAll(' ', '');
  // Glulam without its letter is taken as combined, which is the lighter.
  const value = Object.keys(GRADES).find((name) => [typed, `${typed}c`].includes(name.toLowerCase()));
  return { value: value ?? text, unknown: !value };
}

export const MATERIAL_NAMES = [
  nameRule(
    ['half-class'],
    /(?<=(?:concrete|slab|footing|foundation|plinth|pad|raft) )c(\d\d)|c(\d\d)(?= concrete(?! c\d)| (?:slab|footing|foundation|plinth|pad|raft)\b(?! ?c?\d))/,
    concreteGrade,
  ),
  nameRule(['grade'], /(?:c|gl) ?\d\d(?: ?[ch]\b(?! ?=))?/, timberGrade),
  nameRule(['short-class', 'only-timber'], /(?:sc|nkl)[ -]?([123])/, ([, value = '']) => ({ value })),
  nameRule(
    ['stainless'],
    /a[24](?:-[578]0)?|v[24]a|1\.4(?:301|307|401|404|571)|(?:304|316) ?(?:l|ti)\b/,
    ([value]) => ({ value }),
  ),
];

/** Of a purlin and a column, the one that the other is fixed to is the support. Only a bracket's rating depends on which. */
function member(sheet: TimberSheet): void {
  const [first, ...rest] = sheet.facts.filter(({ key }) => key === 'member');
  const others = rest.filter(({ value }) => value !== first?.value);
  const [second] = others;
  if (!first || !second || sheet.says('correction', 'was', 'instead')) return;
  const before = sheet.beside(second, -1, 'determiner', 'wood', 'grade');
  const joined = /^(?:to|onto|into)$/.test(before?.text ?? '');
  if (joined) sheet.set('support', 'timber', second, { weak: true });
  else if (sheet.says('hold-down', 'storey', 'flat-anchor')) sheet.asides.push(second);
  else return;
  sheet.drop(...others);
}

export function materials(sheet: TimberSheet): void {
  member(sheet);
  for (const term of sheet.words('short-class')) sheet.set('serviceClass', Number(term.name?.value), term);
  for (const term of sheet.words('grade')) {
    const before = sheet.beside(term, -1, 'having');
    if (is(before, 'no')) sheet.use(before);
    else if (term.name?.unknown)
      sheet.ask(
        question('timber.grade', { words: sheet.quote(term) }, { keys: ['grade', 'density', 'concreteClass'] }),
        term,
      );
    else sheet.set('grade', term.name?.value, term, { measured: true, old: is(before, 'was') });
  }
  // Densities are read in kN/m³, at 100 kg to the kilonewton.
  for (const density of sheet.take('density')) sheet.set('density', Math.round(density.value * 1e4) / 100, density);
  section(sheet);
}

/** LVL has no grade of its own, and is often denser than the tables allow. CLT has the grade of its boards. */
export function engineeredWood(sheet: TimberSheet): void {
  const [term] = sheet.terms.filter((each) => is(each, 'engineered') && !denial(sheet, each));
  if (!term || sheet.value('grade') || sheet.held('density')) return;
  const words = sheet.quote(term);
  if (is(term, 'crosslam')) sheet.note(phrase('timber.crosslam', { words }));
  else
    sheet.ask(question('timber.engineered', { words }, { keys: ['density', 'grade'], template: 'density {}' }), term);
}

/** Ranks, the weakest lowest. */
const RANKS: Record<string, (value: string) => number> = {
  grade: (grade) => GRADES[grade] ?? 0,
  duration: (duration) => (DURATIONS as readonly string[]).indexOf(duration),
  fastenerSize: (size) => Number(size.replace('x', '')),
  serviceClass: (serviceClass) => -Number(serviceClass),
};

/** "C16 or C24" must hold for both. */
export function weakerOfTwo(sheet: TimberSheet): void {
  for (const [key, rank] of Object.entries(RANKS)) {
    const own = sheet.facts.filter((fact) => fact.key === key);
    const [weak, strong] = own.sort((a, b) => rank(String(a.value)) - rank(String(b.value)));
    if (!weak || !strong || own.length > 2 || weak.value === strong.value) continue;
    const gap = sheet.between(weak, strong);
    const either = gap.length <= 3 && gap.some((term) => is(term, 'or') || term.text === '/');
    // With no word of concrete, neither of two grades is the slab's.
    if (!either && (key !== 'grade' || sheet.says('member', 'correction', 'was') || strong.value !== 'C24')) continue;
    sheet.drop(strong);
    sheet.note(phrase('reading.worse-end', { words: sheet.quote(spanning(weak, strong)), value: sheet.quote(weak) }));
  }
}
