/** The words for the concrete that a bolt stands in: its edges, its bars and its state. */

import type { Doubt } from '../../../core/doubt.js';
import { question, refusal } from '../../../core/doubt.js';
import { IGNORE } from '../../../core/reading/leftovers.js';
import type { Measure } from '../../../core/reading/measures.js';
import type { Recogniser, Scan, Span } from '../../../core/reading/scan.js';
import type { Word } from '../../../core/reading/words.js';
import { LENGTH, START, toQuantity } from '../../../language/quantity.js';

export const refuse =
  (id: string) =>
  (words: string): Doubt =>
    refusal(id, { words });

/** For a word that matters but came without its number. */
export const askFor =
  (...keys: string[]) =>
  (words: string): Doubt =>
    question('fixing.no-value', { words }, { keys, choices: [IGNORE], unlessGiven: true });

export const length = (key: string, before?: string, after?: string): Measure => ({
  key,
  dimension: 'length',
  before,
  after,
});

/** A captured length that no other unit follows. */
export const L = `${START}(${LENGTH})(?![.,]?\\d| ?(?:kn|kg|mpa|t|n/mm2?|tonnes?|tons?)\\b)`;
export const BY = ' ?(?:x|\\*|by) ?';

/** A unit after the last of several lengths covers the others. */
export function lengthsOf(...texts: (string | undefined)[]): number[] {
  const read = texts.flatMap((text) => (text ? [toQuantity(text)] : []));
  const shared = read.at(-1)?.unit?.factor() ?? 1;
  return read.map(({ unit, value }) => (unit ? value : value * shared));
}

const EDGE = '(?:(?:nearest|free|slab|concrete|wall|panel) )?(?:edge|end)';
const FROM = '(?:in |away |back )?(?:from|to|off)';
const AND = '(?: ?(?:and|&|x|/|by) ?|, ?)';
const OWN_LABEL = '(?! ?(?:thick|thk|deep|c/c|apart|bolts?|slab|plate|nails?|screws?|x ?\\d))';
const OPPOSITE = new RegExp(
  `(?:edges?(?: distances?)? ${L} )?(?:(?:on|at|to) )?(?:both|each|either|all(?: 4| 3)?) sides?(?<=edge.*)|(?:edges? ${L} )?all (?:a?round)|\\bopposite\\b(?: (?:edge|side)s?)?|\\bleft\\b.{0,30}\\bright\\b|\\bbetween (?:the )?(?:2 )?edges|\\b[34] edges|\\bedges ${L}${AND}${L}${AND}${L}${OWN_LABEL}`,
  'g',
);
const TWO_EDGES = [
  `\\b(?:corner,? )?(?:edges|edge distances|corner|edge(?= \\d+ ?(?:mm)? ?(?:and|&|x|/)))(?: (?:at|of|are))?[ =:]*${L}${AND}${L}${OWN_LABEL}`,
  `${L}${AND}${L} ${FROM} (?:the )?(?:(?:2 )?edges|corner)`,
  `${L} ${FROM} (?:one|1|an|the) edge,? (?:and )?${L} ${FROM} (?:the other|another|the second)(?: edge)?`,
].map((source) => new RegExp(source, 'g'));
const EQUAL_EDGES = new RegExp(
  `${L} ${FROM} (?:(?:both|each|either|2|the) edges|(?:each|either) edge|(?:the |a )?corner)|\\b(?:both edges|edges|corner)(?: at)?[ =:]*${L}(?: (?:each|both) ways?)?${OWN_LABEL}|\\bedge ${L} (?:each|both) ways?`,
  'g',
);
/** "Each bolt" at the head of this clause speaks of the distance. Anywhere else it may speak of the load, and is left. */
const ONE_EDGE = new RegExp(
  `(?:(?<=[,;] )each (?:bolt|anchor) (?:is )?)?${L} ${FROM} (?:the |an? )?${EDGE}(?: of (?:the |a )?(?:slab|wall|concrete|panel)(?! \\d))?\\b`,
  'g',
);

function setEdges(scan: Scan, span: Span, [first, second = first]: number[]): void {
  scan.set('edge', first ?? null, span);
  scan.set('secondEdge', second ?? null, span);
}

export const edges: Recogniser = (scan) => {
  if (!/edge|corner|\bend\b/.test(scan.rest)) return;
  const opposite = (span: Span): number => scan.doubts.push(refusal('fixing.opposite', { words: scan.quote(span) }));
  const atCorner = /corner/.test(scan.rest);
  scan.take(OPPOSITE, (_, span) => opposite(span));
  for (const pattern of TWO_EDGES) scan.take(pattern, ([, a, b], span) => setEdges(scan, span, lengthsOf(a, b)));
  scan.take(EQUAL_EDGES, ([text, ...found], span) =>
    // Without the word "corner", "from both edges" is how people describe a narrow member.
    /\b(?:both|each|either) edge/.test(text) && !atCorner ? opposite(span) : setEdges(scan, span, lengthsOf(...found)),
  );
  scan.take(ONE_EDGE, ([, distance = ''], span) => scan.set('edge', toQuantity(distance).value, span));
};

/** Read after the measures. A corner with one distance has it both ways, which is the safer reading. */
export const corner: Recogniser = (scan) =>
  scan.take(/\b(not (?:at|in|near) an? |no )?corner\b/g, ([, denied], span) => {
    const edge = scan.value('edge') ?? scan.earlier.edge;
    if (denied) scan.set('secondEdge', null, span);
    else if (edge === undefined)
      scan.doubts.push(question('fixing.corner', {}, { keys: ['edge', 'secondEdge'], template: 'edges {}' }));
    else scan.set('secondEdge', scan.value('secondEdge') ?? scan.earlier.secondEdge ?? edge, span);
  });

const BARS = '(?:re-?bars?|bars?|reinforcement|reinforcing|mesh|reo)';
const CENTRES = '(?: ?(?:c/c|ctrs|crs|cent(?:re|er)s|apart|spacing(?! ?=? ?\\d)))?';
const AT = ' ?(?:at|@|every|spaced(?: at)?|spacing|cent(?:re|er)s)[ =:]*';
const BAR_LAYOUT = new RegExp(
  `(?:\\b${BARS} )?(?:(?:(?<![a-z])[øhtby]|\\bdia )(\\d\\d?)(?: ${BARS})?|${START}(\\d\\d?) ?mm ${BARS}|(?<=${BARS} )(\\d\\d?)(?: ?mm)?)${AT}${L}${CENTRES}|\\b${BARS}(?:${AT}| )(?=\\d{2,3})${L}${CENTRES}`,
  'g',
);

export const bars: Recogniser = (scan) =>
  scan.take(BAR_LAYOUT, ([, a, b, c, sized, plain], span) => {
    const [diameter, [spacing = 0]] = [a ?? b ?? c, lengthsOf(sized ?? plain)];
    // "bars 25" is more likely their size than their spacing.
    if (spacing <= 40) return false;
    scan.set('barSpacing', spacing, span);
    if (diameter) scan.set('barDiameter', Number(diameter), span);
    return true;
  });

const GRID = new RegExp(
  `\\b(?:spacings?|cent(?:re|er)s|spaced(?: at)?)[ =:]*${L}(?:${BY}| and )${L}${OWN_LABEL}|${L}${BY}${L} (?:c/c|ctrs|crs|cent(?:re|er)s|spacing(?! ?=? ?\\d)|grid|pattern)`,
  'g',
);

export const grid: Recogniser = (scan) =>
  scan.take(GRID, ([, ...found], span) => {
    const [a = 0, b] = lengthsOf(...found);
    if (a === b) scan.set('spacing', a, span);
    else scan.doubts.push(refusal('fixing.layout', { words: scan.quote(span) }, { keys: ['spacing'] }));
  });

export const CONCRETE_WORDS: Word[] = [
  { is: 'un cracked|crack free', sets: { uncracked: true }, negated: { uncracked: false } },
  {
    is: 'crack(?:ed|s|ing)?|tension (?:zone|face|side)|tensile zone',
    sets: { uncracked: false },
    negated: { uncracked: true },
  },
  {
    is: 'soffits?|ceilings?|over head(?! crane)|under side|underneath|(?:drill(?:ed|ing)?|fixed) up(?:wards?)?|suspended(?! (?:slab|floor))|(?:under|below) (?:a|the) slab|(?:hang(?:ing|s|er)?|hung|suspend(?:ed|ing))(?=.{0,40}(?:from|off) (?:a |the )?(?:\\d+ ?(?:mm)? )?(?:slab|beam|floor|roof|deck))',
    doubt: refuse('fixing.soffit'),
  },
  {
    is: '(?:in )?(?:the )?(?:top|head) of (?:a |the )?(?:\\d+ ?(?:mm)? (?:thick |wide )?)?(?:concrete )?(?:wall|beam|panel)|wall (?:top|head)|[kc][eu]rbs?|up stands?|parapets?|plinths?|pedestals?|narrow|strip (?:footing|foundation)|(?:ring|ground|edge) beam|(?:into|in) the (?:edge|end) of',
    doubt: refuse('fixing.opposite'),
  },
  {
    is: '(?:at right angles?|perpendicular|square|normal|at 90(?: ?°| deg(?:rees)?)?) to (?:the )?edge|(?:one )?behind (?:the|each) other',
    doubt: refuse('fixing.layout'),
  },
  { is: '(?:along|parallel (?:to|with)) (?:the )?edge(?! ?=? ?\\d)' },
  {
    is: '(?:no|without|(?:far|well away|away|clear) (?:from|of)|not near|nowhere near)(?: (?:an|any|the|all))? edges?(?: (?:near(?:by)?|close))?',
    sets: { edge: null, secondEdge: null },
  },
  { is: '(?:towards?|at) (?:the )?edge(?<=shear.{0,20})(?! ?=? ?\\d)' },
  {
    is: `(?:close(?:ly spaced)?|dense|congested|heavy) ${BARS}|(?:heavily|densely) reinforced`,
    sets: { closeBars: true },
    negated: { closeBars: false },
  },
  { is: 'un reinforced|plain concrete|mass concrete', sets: { closeBars: false } },
  { is: '(?:no|without) grout', sets: { grout: 0 } },
  { is: '(?:no|without) (?:packers?|packing|shims?)', sets: { packers: 0 } },
  { is: 'dry pack(?=[ =:]*$)', doubt: askFor('grout') },
  {
    is: 'out doors?|outside|external(?:ly)?|exterior|wet|damp|humid|exposed|marine|coastal|rain|weather|swimming pool|submerged|under water|car park|on the roof|balcony|fa[cç]ade',
    sets: { outdoor: true },
    negated: { outdoor: false },
  },
  {
    is: 'in doors?|inside|internal(?:ly)?|interior|dry(?! pack)',
    sets: { outdoor: false },
    negated: { outdoor: true },
  },
];

export const OUTSIDE_CONCRETE =
  'masonry|thermalite|celcon|ytong|cmu|cinder|(?:green|fresh|young|uncured) concrete|bricks?(?: work)?|block work|(?:concrete|breeze|hollow) blocks?|block wall|stone|aerated|aac|light weight|lc\\d\\d(?:/\\d\\d)?|hollow core|screed|asphalt|tarmac|plaster board';
export const NOT_STATIC =
  'seismic|earth quakes?|fatigue|cyclic|dynamic|vibrat\\w+|impact|shock|fire(?: (?:rated|rating|resistance))?|r ?(?:30|90|120) fire|fall arrest|harness|lanyard|life line';

const MEMBER = '(?:concrete|slab|wall|floor|panel|member|base(?![ -]?plate)|foundation|footing|raft|deck|pad|rc)';

export const CONCRETE_MEASURES: Measure[] = [
  length(
    'thickness',
    `(?:${MEMBER} +)*(?:thickness|thick|thk)|${MEMBER}(?: depth)?`,
    `(?:thick(?:ness)?|thk)(?: +${MEMBER}(?! ?\\d))*|(?:deep +|of +)?${MEMBER}(?: +${MEMBER})?(?: thickness)?`,
  ),
  length('secondEdge', '(?:second|2nd|other|another|side) edge(?: dist(?:ance)?)?|edge ?2(?=[ =:])|c2(?=[ =:])'),
  length('edge', '(?:min(?:imum)? )?edge(?: dist(?:ance)?\\.?)?|c1(?=[ =:])|c(?= ?[=:])', 'edge(?: dist(?:ance)?)?'),
  length(
    'spacing',
    '(?:bolt )?(?:spacing|spaced|cent(?:re|er)s|pitch|c/c)|s(?= ?[=:])',
    '(?:apart|c/c|cc|ctrs|crs|cent(?:re|er)s|spacing)(?: (?:each|both) ways?)?',
  ),
  length('barDiameter', '(?:re)?bar (?:diameter|dia|size)'),
  length(
    'grout',
    '(?:grout|mortar|dry[ -]?pack)(?: (?:bed|layer|pad))?(?: thickness)?',
    '(?:thick +)?(?:of +)?(?:grout|mortar|dry[ -]?pack)(?: (?:bed|layer|pad))?|thick',
  ),
  length(
    'packers',
    '(?:packers?|packing|shims?)(?: thickness)?',
    '(?:thick +)?(?:of +)?(?:packers?|packing|shims?)|thick',
  ),
  {
    key: 'strength',
    dimension: 'stress',
    before: '(?:concrete |cube )?strength|f ?c[ukm]?(?:,? ?cube)?',
    after: '(?:concrete |cube )?strength|cube',
    byUnit: true,
  },
];

/** Read last. Left over, any of these means that something which matters was not understood. */
export const CONCRETE_LOOSE_ENDS: Word[] = [
  { is: 'edges?', doubt: askFor('edge') },
  { is: 'grout(?:ed)?|mortar', doubt: askFor('grout') },
  { is: 'packers?|packing|shims?|shimmed', doubt: askFor('packers') },
];
