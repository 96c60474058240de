/** Sets aside what a message tells of other things or other times. Its words are in prompts/words/signs/timber-figures.txt. */
import { phrase } from '../../../core/index.js';
import {
  covers,
  is,
  type Measure,
  type Sheet,
  type Sign,
  signsIn,
  spanning,
  type Word,
} from '../../../core/reading/index.js';
import type { Span } from '../../../language/token.js';
import type { TimberValues } from '../fields.js';

type TimberSheet = Sheet<TimberValues>;

const FIGURES = { words: ['signs/timber-figures'] };

/** How far a total may be from the sum of its rounded shares. */
const ROUNDING = 0.02;

const having = (signs: Sign[], concept: string): Sign[] => signs.filter(({ concepts }) => concepts.includes(concept));
const clauseOf = (sheet: TimberSheet, { clause }: Word): Span =>
  spanning(...sheet.terms.filter((term) => term.clause === clause));

function withdraw(sheet: TimberSheet, span: Span): void {
  sheet.doubts = sheet.doubts.filter((doubt) => !covers(span, doubt));
  sheet.use(...sheet.within(span));
}

/** Two uplifts or loads on the sheet, of which one may be no load on the connector. */
class Pair {
  constructor(
    readonly sheet: TimberSheet,
    readonly signs: Sign[],
    readonly other: Measure,
    readonly own: Measure,
  ) {}

  /** The words of a figure's clause, short of those that are the second figure's. */
  around(load: Measure): Span {
    const second = load === this.own ? this.other : this.own;
    const clause = clauseOf(this.sheet, load.term);
    if (second.term.clause !== load.term.clause) return clause;
    const gap = this.sheet.between(load.term, second.term);
    const parting = gap.find((term) => is(term, 'and', 'but')) ?? second;
    return second.start > load.start ? { ...clause, end: parting.start } : { ...clause, start: parting.end };
  }

  told(load: Measure, concept: string): Sign[] {
    return having(this.signs, concept).filter((sign) => covers(this.around(load), sign));
  }

  marked(load: Measure, concept: 'each' | 'total'): boolean {
    return this.sheet.within(this.around(load)).some((term) => is(term, concept));
  }

  /** "The tender had 20 kN, the final uplift is 13". */
  get outdated(): boolean {
    const { other, own } = this;
    const replaced = this.told(other, 'disowned').length || this.told(own, 'current').length;
    const former = this.told(other, 'former').some(({ start }) => start < other.term.start);
    return former && Boolean(replaced) && !this.told(own, 'former').length && own.cues.some((cue) => is(cue, 'F1'));
  }

  /** "Another brand claims 30 kN", and "the post carries 40 kN in bearing". A bracket may be meant to carry a weight. */
  get foreign(): boolean {
    const { other, own, sheet, signs } = this;
    if (other.role !== 'load' || own.role !== 'f1') return false;
    if (this.told(other, 'rival').length && this.told(other, 'rating').length) return !having(signs, 'matching').length;
    return (
      this.told(other, 'gravity').length > 0 &&
      this.told(other, 'bearer').length > 0 &&
      sheet.says('hold-down', 'storey', 'flat-anchor') &&
      !sheet.within(this.around(other)).some((term) => is(term, 'connector', 'F1'))
    );
  }

  /** "0.9 kN/m2 works out at 3.2 kN a bracket", and "48 kN on the gable, 12 kN at each". */
  get source(): boolean {
    const { other, own, sheet, signs } = this;
    if (!this.marked(own, 'each') || other.start > own.start || !sheet.says('F1')) return false;
    // A stated spacing must bear the figure out.
    const spacings = sheet.terms.flatMap(({ sides }) => (sides[0]?.unit?.dimension === 'length' ? sides[0].value : []));
    if (other.role === 'perLength' && spacings.some((mm) => (other.value * mm) / 1000 > own.value * (1 + ROUNDING)))
      return false;
    if (other.role.startsWith('per'))
      return having(signs, 'yielding').some(({ start }) => start >= other.term.end && start < own.term.start);
    const enough = (sheet.value('connectors') ?? 1) === 1 && !sheet.notes.length;
    return enough && other.value > own.value && this.told(other, 'whole').length > 0 && !this.marked(other, 'each');
  }

  /** "Two, 9 kN apiece, 18 in all". */
  get share(): boolean {
    const { other, own, sheet } = this;
    return (
      sheet.value('connectors') === 2 &&
      sheet.says('F1') &&
      this.marked(other, 'each') &&
      !this.marked(own, 'each') &&
      Math.abs(own.value / (2 * other.value) - 1) <= ROUNDING
    );
  }
}

/** Of two figures, leaves the one that is the connector's uplift. Where any word adds one to the other, both stay. */
export function otherLoads(sheet: TimberSheet): void {
  const loads = sheet.measures.filter(({ role }) => ['f1', 'load', 'perLength', 'perArea'].includes(role));
  const [first, second, third] = loads;
  if (!first || !second || third) return;
  const signs = signsIn(sheet, FIGURES);
  if (having(signs, 'adding').length || sheet.says('doubting', 'or')) return;
  for (const pair of [new Pair(sheet, signs, first, second), new Pair(sheet, signs, second, first)]) {
    const { other, own, outdated } = pair;
    if (own.role.startsWith('per') || !(outdated || pair.foreign || pair.source || pair.share)) continue;
    const span = pair.around(other);
    if (pair.told(own, 'rating').length || sheet.within(span).some((term) => is(term, 'no'))) return;
    // A word for the basis of one figure must not pass to the other, nor be lost to it.
    if (sheet.within(span).some((term) => is(term, 'basis', 'design-symbol'))) return;
    if (sheet.says('lateral', 'F23', 'F45', 'F4', 'F5') && own.role === 'load') return;
    if (pair.share) sheet.drop(...sheet.facts.filter(({ key }) => key === 'each'));
    else if (pair.source) sheet.drop(...sheet.facts.filter(({ key, value }) => key === 'each' && !value));
    const words = ['former', 'rival', 'rating', 'gravity', 'whole'].flatMap((concept) => pair.told(other, concept));
    for (const { terms } of words) withdraw(sheet, spanning(...terms));
    sheet.measures = sheet.measures.filter((each) => each !== other);
    own.role = 'f1';
    if (outdated) sheet.note(phrase('reading.old-value', { words: sheet.quote(other.term) }));
    else sheet.asides.push(spanning(other, ...words));
    return;
  }
}

/** "They wanted oak, so it is now GL24h", and "the OSB has been cut away, and it nails straight to the stud". */
export function formerMaterials(sheet: TimberSheet): void {
  const materials = sheet.terms.filter((term) => is(term, 'hardwood', 'interlayer'));
  const [term] = materials;
  if (!term || materials.length > 1) return;
  const signs = signsIn(sheet, FIGURES);
  const after = (concept: string): Sign[] => having(signs, concept).filter(({ start }) => start >= term.end);
  const words = is(term, 'hardwood') ? givenUp(sheet, term, signs) : [after('cleared')[0], after('bare')[0]];
  if (words.includes(undefined) || (is(term, 'interlayer') && (sheet.says('no') || after('unsure').length))) return;
  for (const span of [term, ...words]) if (span) withdraw(sheet, span);
  sheet.note(phrase('reading.old-value', { words: sheet.quote(term) }));
}

/** The words that wish for a hardwood, and those that put a softwood in its place in the same member. */
function givenUp(sheet: TimberSheet, hardwood: Word, signs: Sign[]): (Sign | undefined)[] {
  const sentence = sheet.sentenceOf(hardwood);
  const members = sentence.filter((term) => is(term, 'purlin', 'column')).map(({ text }) => text.replace(/s$/, ''));
  const isSoft = (term: Word | undefined): boolean =>
    is(term, 'grade') || having(signs, 'softwood').some(({ start }) => start === term?.start);
  const wish = having(signs, 'wished').find((sign) => sheet.beside(sign, 1, 'determiner') === hardwood);
  const turn = having(signs, 'settled').find(
    (sign) => sign.start >= hardwood.end && covers(spanning(...sentence), sign) && isSoft(sheet.beside(sign, 1)),
  );
  const partly = having(signs, 'partly').some(({ start }) => start >= (turn?.end ?? 0));
  return [partly || new Set(members).size > 1 ? undefined : wish, turn];
}
