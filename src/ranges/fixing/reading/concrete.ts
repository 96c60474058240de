/** The concrete that a bolt stands in: its strength, its edges, its bars and its state. */
import { phrase, question, refusal } from '../../../core/index.js';
import {
  askFor,
  CLASSES,
  classesIn,
  denial,
  is,
  type Meaning,
  type Measure,
  nameRule,
  type RoleSpec,
  refuse,
  type Sheet,
  spanning,
} from '../../../core/reading/index.js';
import type { ConcreteValues } from '../fields.js';
import { setting } from './setting.js';

type Spec = RoleSpec<ConcreteValues>;
type Term = Parameters<typeof is>[0];

export const length = <Key extends string = never>(
  likely: Spec['likely'],
  more: Omit<Partial<Spec>, 'key' | 'doubt'> & { key?: Key },
) => ({ dimension: 'length' as const, likely, ...more });
/** A layer under the plate. */
const layer = (key: 'grout' | 'packers'): Spec =>
  length([0, 150], { key, worse: 'high', before: { [key]: 8 }, after: { [key]: 9 }, support: { thick: 8 } });

/** Whether a number is a clause by itself, straight after its label: "thin slab, 120mm", "near the edge, about 80". */
function standsAfter(terms: readonly Term[], at: number, concept: string): boolean {
  const pause = is(terms[at - 1], 'about') ? at - 2 : at - 1;
  const ends = !terms[at + 1] || is(terms[at + 1], 'pause', 'stop');
  return ends && is(terms[pause], 'pause') && is(terms[pause - 1], concept) && terms[pause - 2]?.kind !== 'amount';
}

export const CONCRETE_ROLES: Record<string, Spec> = {
  thickness: length([60, 3000], {
    key: 'thickness',
    worse: 'low',
    before: { member: 6, thick: 7, deep: 6, 'member-depth': 7 },
    after: { member: 8, thick: 7, deep: 7 },
    // No concrete is as thin as a plate, unless it is called so.
    bonus: ({ term, terms, values: [value = 0] }) =>
      value < 50 && !terms.some((each) => is(each, 'member') && each.text !== 'base' && each.clause === term.clause)
        ? -5
        : 2 * Number(standsAfter(terms, term.index, 'member')),
  }),
  edge: length([15, 5000], {
    key: 'edge',
    worse: 'low',
    sides: [1, 2],
    listed: true,
    before: { edge: 8, edges: 8, corner: 6 },
    after: { edge: 9, edges: 9, 'one-way': 7, 'both-ways': 4, away: 5 },
    bonus: ({ term, terms }) => 3 * Number(standsAfter(terms, term.index, 'edge')),
  }),
  // Whatever is this near may be an edge, so it is asked about.
  nearby: length([15, 1200], { after: { away: 10 }, support: {} }),
  secondEdge: length([15, 5000], {
    key: 'secondEdge',
    worse: 'low',
    before: { 'second-edge': 9 },
    after: { 'second-edge': 10 },
  }),
  spacing: length([30, 3000], {
    key: 'spacing',
    worse: 'low',
    sides: [1, 2],
    listed: true,
    before: { spacing: 8 },
    after: { spacing: 8, 'both-ways': 3 },
    bonus: ({ term, terms }) => {
      const [before, what] = [terms[term.index - 1], terms[term.index - 2]];
      const counted = /^[24]$/.test((is(what, 'pause') ? terms[term.index - 3] : what)?.text ?? '');
      if (term.sides.length === 2 && before?.text === ',' && what?.text === '4') return 5;
      if (is(terms[term.index + 1], 'both-ways') && terms.some((each) => is(each, '2x2'))) return 5;
      return is(before, 'at') && (counted || is(what, 'thing', 'named', 'pair', 'per-support', 'of-them', 'off'))
        ? 5 + Number(is(what, 'bolts') && /^(?:2|4)$/.test(terms[term.index - 3]?.text ?? ''))
        : 0;
    },
  }),
  barSpacing: length([41, 600], {
    key: 'barSpacing',
    worse: 'low',
    before: { bars: 9, 'bar-name': 9 },
    support: { spacing: 8, at: 3, 'both-ways': 8 },
    after: {},
  }),
  barDiameter: length([4, 40], { key: 'barDiameter', before: { 'bar-size': 9, bars: 5 }, after: { bars: 8 } }),
  grout: layer('grout'),
  packers: layer('packers'),
  strength: {
    dimension: 'stress',
    likely: [8, 120],
    key: 'strength',
    worse: 'low',
    united: 5,
    before: { strength: 8, cube: 8, cylinder: 8 },
    after: { strength: 7, cube: 7, cylinder: 7 },
  },
};

export const CONCRETE_NAMES = [
  nameRule(
    ['bar-name'],
    /(\d\d?) ?(?:mm )?(?:dia )?(?:re)?bars?(?= ?(?:at|@|every|spaced) ?\d{2,3})/,
    ([, value = '']) => (Number(value) >= 6 ? { value } : undefined),
  ),
  nameRule(['design-symbol', 'N'], /[nf] ?t? ?, ?[es]d/, () => ({ value: '' })),
  nameRule(['design-symbol', 'V'], /(?:v[xyz]?|f ?,? ?v) ?, ?[es]d/, () => ({ value: '' })),
  // A square mesh of these names has its bars at 200.
  nameRule(['ordinary'], /(?:a ?(?:142|193|252|393)|sl ?[6-9]2)(?: (?:mesh|fabric))?/, () => ({ value: '' })),
  nameRule(
    ['bar-name'],
    /(?:[øhtbyn]|dia )(\d\d?)s?(?= ?(?:bars? )?(?:at|@|every|spaced|-) ?\d{2,3})/,
    ([, value = '']) => ({ value }),
  ),
];

export const needsValue = <Key extends string>(
  ...keys: Key[]
): { doubt: ReturnType<typeof askFor<Key>>; loose: true } => ({ doubt: askFor('fixing.no-value', keys), loose: true });

export const CONCRETE_MEANINGS: Record<string, Meaning<ConcreteValues>> = {
  uncracked: { sets: { uncracked: true }, negated: { uncracked: false } },
  cracked: { sets: { uncracked: false }, negated: { uncracked: true } },
  'no-edge': { sets: { edge: null, secondEdge: null } },
  'close-bars': { sets: { closeBars: true }, negated: { closeBars: false } },
  'no-bars': { sets: { closeBars: false } },
  outdoor: { sets: { outdoor: true }, negated: { outdoor: false } },
  indoor: { sets: { outdoor: false }, negated: { outdoor: true }, weak: true },
  edge: needsValue('edge'),
  edges: needsValue('edge'),
  young: { doubt: askFor('fixing.young', ['strength']) },
  'more-load': { doubt: askFor('fixing.more-load') },
  grout: { ...needsValue('grout'), negated: { grout: 0 } },
  packers: { ...needsValue('packers'), negated: { packers: 0 } },
};

/** What rules an m2 out, whatever it holds. */
export const RULED_OUT: Record<string, Meaning<ConcreteValues>> = {
  soffit: { doubt: refuse('fixing.soffit') },
  narrow: { doubt: refuse('fixing.opposite') },
  'across-edge': { doubt: refuse('fixing.layout') },
};

function edges(sheet: Sheet<ConcreteValues>): void {
  const all = sheet.take('edge');
  const cued = (...concepts: string[]): boolean => all.some(({ cues }) => cues.some((cue) => is(cue, ...concepts)));
  const corner = sheet.words('corner')[0];
  const cornered =
    (corner !== undefined && !denial(sheet, corner)) ||
    all.some(({ cues }) => cues.some(({ text }) => text.endsWith('corner')));
  // Without the word "corner", "from both edges" is how people describe a narrow member.
  const sided =
    all.some((edge) => is(sheet.beside(edge, 1), 'both-sides')) ||
    (all.length > 1 && sheet.terms.filter((term) => is(term, 'left-right')).length > 1);
  const [opposite] = sheet.words('opposite').filter((term) => all.length || !term.text.startsWith('opposite side'));
  const distances = all.flatMap((edge) => edge.values.map((value) => ({ edge, value })));
  if (opposite || sided || distances.length > 2 || (cued('both-edges') && !cornered)) {
    const span = spanning(...all, ...(opposite ? [opposite] : []), ...(sided ? sheet.words('both-sides') : []));
    sheet.facts = sheet.facts.filter(({ start }) => start < span.start || start >= span.end);
    sheet.ask(refusal('fixing.opposite', { words: sheet.quote(span) }), span);
    return;
  }
  const [first, second] = distances;
  const paired =
    second &&
    (second.edge === first?.edge ||
      (second.edge.listed && (cued('edges') || cornered || is(sheet.beside(second.edge.term, -1), 'and'))) ||
      cornered);
  if (first) sheet.set('edge', first.value, first.edge);
  if (second) sheet.set(paired ? 'secondEdge' : 'edge', second.value, second.edge);
  const other = second || sheet.measures.some(({ role }) => role === 'secondEdge');
  const both = first && (cued('edges', 'both-ways') || is(sheet.beside(first.edge, 1), 'edges', 'both-ways'));
  if (both) sheet.words('edges', 'both-ways');
  const [edge, from] = [sheet.held('edge'), corner ?? first?.edge];
  if (corner && !cornered) sheet.set('secondEdge', null, corner);
  else if (other || !from || !(cornered || both)) return;
  else if (edge === undefined)
    sheet.ask(question('fixing.corner', {}, { keys: ['edge', 'secondEdge'], template: 'edges {}' }), from);
  // A corner with one distance has it both ways, which is the safer reading.
  else sheet.set('secondEdge', both ? edge : (sheet.earlier.secondEdge ?? edge), from);
}

/** An f_ck, or a strength in psi, is a cylinder's. It is taken down to the class below. */
function strength(sheet: Sheet<ConcreteValues>, measure: Measure): void {
  const { value, cues, term } = measure;
  const cylinder =
    !cues.some((cue) => is(cue, 'cube') || /cu/.test(cue.text)) &&
    (cues.some((cue) => is(cue, 'cylinder')) || term.sides[0]?.unit?.name.endsWith('psi'));
  const below = cylinder ? CLASSES.findLast(([own]) => own <= value) : undefined;
  const name = below && `C${below[0]}/${below[1]}`;
  if (name)
    sheet.set('concreteClass', name, measure, {
      note: phrase('fixing.cylinder', { words: sheet.quote(measure), name }),
      weak: true,
    });
  else sheet.set('strength', value, measure);
}

/** Of "C25/30 or C30/37", or of one ordered and a weaker delivered, the weaker. */
function weakerClass(sheet: Sheet<ConcreteValues>): void {
  const [first, second, third] = sheet.facts.filter(({ key }) => key === 'concreteClass');
  if (!first || !second || third) return;
  const rank = (name: unknown): number => Number.parseInt(String(name).slice(1), 10);
  const [weaker, stronger] = rank(first.value) <= rank(second.value) ? [first, second] : [second, first];
  const open = (term: Term): boolean => is(term, 'or') || (weaker === second && is(term, 'as-found'));
  if (!sheet.between(first, second).some(open)) return;
  sheet.drop(stronger);
  sheet.note(phrase('reading.worse-end', { words: sheet.quote(spanning(first, second)), value: sheet.quote(weaker) }));
}

export function concrete(sheet: Sheet<ConcreteValues>): void {
  classesIn(sheet);
  weakerClass(sheet);
  edges(sheet);
  setting(sheet as Sheet);
  const [hung] = sheet.says('from-above') ? sheet.words('hanging') : [];
  if (hung) sheet.ask(refusal('fixing.soffit', { words: sheet.quote(hung) }), hung);
  for (const measure of sheet.take('strength')) strength(sheet, measure);
  // "C30" is a cube strength to some and a cylinder strength to others. The cube is the safer.
  for (const term of sheet.words('half-class'))
    sheet.set('strength', Number(term.name?.value), term, {
      measured: true,
      note: phrase('fixing.short-class', { words: sheet.quote(term) }),
    });
  for (const term of sheet.words('bar-name'))
    sheet.set('barDiameter', Number(term.name?.value), term, { measured: true });
  const grid = sheet.take('spacing');
  const even =
    new Set(grid.flatMap(({ values }) => values)).size === 1 ||
    grid.every(({ values, listed }) => values.length === 1 && !listed);
  for (const measure of even ? grid : []) sheet.set('spacing', measure.value, measure);
  if (!even)
    sheet.ask(
      refusal('fixing.layout', { words: sheet.quote(spanning(...grid)) }, { keys: ['spacing'] }),
      spanning(...grid),
    );
}
