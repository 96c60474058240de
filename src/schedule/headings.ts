/** What a column's heading means. A new synonym is one more alternative in a line here. */
import type { Cell } from './read/sheet.js';

export interface Meaning {
  /** A number is a measure for `key`; a flag is yes or no; words and notes are read as typed. */
  role: 'mark' | 'quantity' | 'number' | 'flag' | 'words' | 'notes';
  key: string;
  /** Turns a cell into words of a request. */
  template: string;
  /** Used only when no other column has the same key. */
  weak?: boolean;
}

export interface Column extends Meaning {
  /** The rest of the heading, which goes with each cell: "mm", "on site". */
  suffix: string;
}

type Entry = [pattern: string, meaning: Meaning];

const meaning = (role: Meaning['role'], key: string, template = '{}', weak = false): Meaning => ({
  role,
  key,
  template,
  weak,
});
const number = (key: string, pattern: string, template = `${key} {}`): Entry => [
  pattern,
  meaning('number', key, template),
];
const flag = (words: string, pattern: string): Entry => [pattern, meaning('flag', words, words)];
const THING = '(?:(?:element|unit|piece|panel|member|item|part) )';
const side = (key: string, letters: string, words: string): Entry =>
  number(key, `${THING}?(?:overall )?(?:${words})(?: (?:${letters}))?|${letters}`);
const COUNT = '(?:no|nr|num|number|count|qty|quantity)';
const ANCHORS = '(?:(?:lifting|lift) )?(?:anchors?|lifters?|inserts?|points?)';

/** For lower-case headings without accents or punctuation. */
const HEADINGS: Entry[] = [
  [`${THING}?marks?(?: (?:no|number|ref|id))?|mk|merk|marke`, meaning('mark', 'mark')],
  [
    `${THING}?(?:id|ref|reference|name|tag|label|code|pos|position)(?: no| nr)?|${THING}(?:no|nr|number)|item|piece`,
    meaning('mark', 'mark', '{}', true),
  ],
  [
    `qty|qnty|quantity|quantities|${COUNT} off|${COUNT} of (?:units|pieces|elements)|(?:qty|quantity|no) (?:required|reqd|req)|anzahl|menge|aantal|quantite`,
    meaning('quantity', 'quantity'),
  ],
  ['count|pcs|pieces|units|amount|off|stuck|stk', meaning('quantity', 'quantity', '{}', true)],
  [`${THING}?(?:type|kind|shape)|type of (?:element|unit)|typ`, meaning('words', 'element')],
  ['element|member|category|description|desc|bauteil', meaning('words', 'element', '{}', true)],
  side('length', 'l', 'length|len|long|span|lange|laenge|lengte|longueur'),
  side('width', 'w|b', 'width|wide|breadth|breite|breedte|largeur'),
  side('height', 'h', 'height|ht|high|hohe|hoehe|hoogte|hauteur'),
  side('thickness', 't', 'thickness|thick|thk|dicke|dikte|epaisseur'),
  side('depth', 'd', 'depth|deep'),
  ['size|dimensions?|dims|l ?x ?[wbh] ?x ?[thd]', meaning('words', 'size')],
  number('weight', `${THING}?(?:self )?(?:weight|mass|wt)|gewicht|poids`),
  number('volume', `${THING}?(?:concrete )?(?:volume|vol)`),
  number('density', '(?:concrete )?density'),
  number('area', '(?:contact|formwork|mou?ld) area', 'contact area {}'),
  number('adhesion', 'adhesion|q ?adh'),
  number('cog', 'cog|cent(?:re|er) of gravity'),
  number('beta', '(?:(?:sling |chain )?angle |sling )?(?:beta|β|ß)(?: angle)?'),
  number('angle', '(?:(?:sling|chain|cable|rope|lift|lifting) )?angle'),
  number('strength', '(?:(?:concrete|cube) )?strength|f ?c[ui]|f ?c cube'),
  number('strength', '(?:demou?ld(?:ing)?|stripping|lifting|release) strength'),
  number('dynamic', 'dynamic(?: factor| coefficient)?|(?:psi|ψ)(?: ?dyn)?', 'dynamic factor {}'),
  number('bearing', `n|(?:load )?bearing ${ANCHORS}|${ANCHORS} bearing`, 'n = {}'),
  number(
    'anchors',
    `(?:${COUNT} (?:of )?)?${ANCHORS}(?: ${COUNT}| cast in| per (?:element|unit|piece))?|anker|ankers`,
    '{} anchors',
  ),
  number('spacing', 'anchor spacing'),
  number('endDistance', 'end distance', 'end distance {}'),
  ['(?:form ?work|forms?|mou?ld|shutter(?:ing)?)(?: type| surface| material)?|schalung', meaning('words', 'formwork')],
  ['(?:concrete )?(?:class|grade)|concrete', meaning('words', 'concrete')],
  ['(?:lifting )?equipment|crane|rigging|slings|handling', meaning('words', 'equipment')],
  ['product|system|anchor (?:type|system|product|finish|size)', meaning('words', 'product')],
  ['openings?|windows?|doors?|holes?|voids?', meaning('words', 'openings', 'opening {}')],
  flag('spreader', 'spreader(?: beam| bar)?|lifting beam'),
  flag('tilting table', 'tilt(?:ing)? table'),
  flag('compensating slings', 'compensating(?: slings)?'),
  flag('cast upright', 'cast upright'),
  flag('delivered flat', 'delivered flat'),
  [
    'notes?|remarks?|comments?|requests?|free text|text|details|conditions|bemerkung(?:en)?|opmerking(?:en)?',
    meaning('notes', 'notes'),
  ],
];

const UNIT =
  'mm|cm|m|ft|feet|in|inch(?:es)?|(?:milli|centi)?met(?:re|er)s?|kn|kg|t|tonnes?|lbs?|m3|m2|mpa|psi|n/mm2|kn/m[23]|kg/m3|°|deg(?:rees?)?';
const QUALIFIER =
  '(?:(?:at|on) )?(?:site|demou?ld(?:ing)?|stripping|transport|plant)|(?:from|to) (?:the )?(?:vertical|horizontal)';
const TAIL = new RegExp(`^(.+?)(?: in| /)?(?: |/|(?=°))((?:${QUALIFIER})(?: (?:${UNIT}))?|${UNIT})$`);
const UNIT_ALONE = new RegExp(`^[([]?(${UNIT}|pcs|no|nr|-)\\.?[)\\]]?$`);
/** Says nothing about how to read the cells. */
const IDLE =
  /^(?:-?|s|no|nr|pcs|off|each|ea|overall|nominal|max|optional|free text|required|cast in|y\/n|yes\/no|[lwbhtd]x.x.)$/;
const PATTERNS = HEADINGS.map(([pattern, own]) => ({ pattern: new RegExp(`^(?:${pattern})$`), own }));
const ANY = new RegExp(`^(?:${HEADINGS.map(([pattern]) => pattern).join('|')})$`);

const tidy = (text: string): string => text.replace(/[\s_.,:*#?^-]+/g, ' ').trim();
const meaningOf = (name: string): Meaning | undefined =>
  ANY.test(name) ? PATTERNS.find(({ pattern }) => pattern.test(name))?.own : undefined;

/** The unit in a cell that holds nothing else, as in a row of units under the header. */
export function unitAlone(cell: Cell): string | undefined {
  return UNIT_ALONE.exec(String(cell).slice(0, 20).normalize('NFKC').toLowerCase())?.[1];
}

export function columnOf(heading: Cell): Column | undefined {
  if (typeof heading !== 'string' || !heading || heading.length > 80) return undefined;
  const plain = heading
    .replace(/[º˚]/g, '°')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=[a-z]{3})(?=[A-Z][a-z])/g, ' ')
    .toLowerCase();
  const brackets: string[] = [];
  const name = tidy(
    plain.replace(/[([]([^()[\]]*)[)\]]/g, (_, inside: string) => {
      brackets.push(tidy(inside).replace(/^in (?=\w)/, ''));
      return ' ';
    }),
  );
  const [, head = '', tail = ''] = meaningOf(name) ? [name, name] : (TAIL.exec(name) ?? []);
  let own = meaningOf(head);
  if (!own) return undefined;
  const extras = [tail, ...brackets].filter((extra) => !IDLE.test(extra));
  // "Sling angle (β)" says which angle it is, and "W (kg)" is no width.
  const named = extras.findIndex((extra) => /^(?:beta|β|ß)$/.test(extra));
  if (named >= 0 && (own.key === 'angle' || own.key === 'beta')) own = meaningOf(extras.splice(named, 1).join());
  else if (head === 'w' && /^(?:kn|kg|t|tonnes?)$/.test(extras.join())) own = meaningOf('weight');
  // The unit goes next to the number, and a stage after both.
  const suffix = extras
    .flatMap((extra) => new RegExp(`^(${QUALIFIER}) (${UNIT})$`).exec(extra)?.slice(1) ?? [extra])
    .sort((a, b) => Number(unitAlone(b) !== undefined) - Number(unitAlone(a) !== undefined))
    .join(' ');
  // A yes or no can't be narrowed by more words, so such a column is left unused, and named.
  return own && !(own.role === 'flag' && suffix) ? { ...own, suffix } : undefined;
}

export const SIDES = ['length', 'width', 'height', 'thickness', 'depth'];
const DESCRIBING = ['element', 'length', 'size', 'weight', 'volume', 'notes'];

/** How many different things a row's cells name, or 0 when it is no header. */
export function headerScore(cells: Cell[]): number {
  const filled = cells.filter((cell) => cell !== '');
  const figures = filled.filter((cell) => typeof cell === 'number' || /^\d[\d.,]*\D{0,4}$/.test(cell)).length;
  if (figures > filled.length / 4) return 0;
  const keys = new Set(filled.flatMap((cell) => columnOf(cell)?.key ?? []));
  if (!DESCRIBING.some((key) => keys.has(key))) return 0;
  if (filled.length === 1) return /^requests?$/i.test(String(filled[0])) ? 1 : 0;
  return keys.size > 3 || (keys.size > 1 && !figures && keys.size >= filled.length / 2) ? keys.size : 0;
}
