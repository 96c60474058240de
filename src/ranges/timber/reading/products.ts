/** BB connectors and their parts by name, however much of it is typed. */
import { question } from '../../../core/index.js';
import { denial, is, type Name, namedProducts, nameRule, type Sheet, type Word } from '../../../core/reading/index.js';
import { nearest } from '../../../language/nearest.js';
import { type Connector, type ConnectorType, connectors, connectorsNamed } from '../catalog.js';
import type { TimberValues } from '../fields.js';

export const TYPES: Record<string, ConnectorType> = {
  'hold-down': 'hold-down',
  storey: 'storey connector',
  bracket: 'bracket',
  'flat-anchor': 'flat anchor',
};
export const typeIn = (term: Word): ConnectorType | undefined =>
  TYPES[term.concepts.find((concept) => TYPES[concept]) ?? ''];
const typeOf = (name: unknown): ConnectorType | undefined => connectorsNamed(String(name))[0]?.type;

const sidesOf = (text: string): string[] =>
  (text.match(/l|\d+(?:[.,]0)?/g) ?? []).map((side) => (side === 'l' ? 'L' : String(Number.parseInt(side, 10))));

/** The name that picks just the connectors whose sides begin with those typed. "460x3" is a length and a thickness. */
function nameFor(series: string, sides: string[], allows: (connector: Connector) => boolean = () => true): string {
  const typed = `${series} ${sides.join('x')}`;
  const [first, second] = sides;
  const fits = (name: string): boolean =>
    `${name}x`.startsWith(`${typed}x`) ||
    (sides.length === 2 && name.startsWith(`${series} ${first}x`) && name.endsWith(`x${second}`));
  const matching = connectors().filter((connector) => allows(connector) && connector.names.some(fits));
  return matching[0]?.names.findLast((name) => matching.every(({ names }) => names.includes(name))) ?? typed;
}

function seriesName(series: string, sides: string[], holdDown: boolean): string {
  const [first, second] = sides;
  if (series === 'R' && sides.length === 1 && (first === '60' || first === '80')) return nameFor(series, ['L', first]);
  const bracket = `${series} ${first}`;
  const isBracket =
    typeOf(bracket) === 'bracket' &&
    (!second || second === '65') &&
    !(holdDown && first === '95') &&
    (sides[2] ?? '4') === '4';
  return isBracket ? bracket : nameFor(series, sides, ({ type }) => type === 'hold-down');
}

const named = (value: string, detail?: string): Name => ({ value, detail, unknown: !typeOf(value) });
const rule = (pattern: RegExp, read: (match: RegExpExecArray) => Name | undefined) =>
  nameRule(['named', 'connector', 'thing'], pattern, read);
const part = (pattern: RegExp, read: (match: RegExpExecArray) => Name, ...concepts: string[]) =>
  nameRule(['part', ...concepts], pattern, read);

export const TIMBER_NAMES = [
  rule(
    /(?:bb )?(kr|rl|r)[ -]?(?:(ll|rl)[ -]?)?(\d{2,3}|l(?= ?x))((?: ?[x*] ?(?![12]\b)\d{1,3}(?:[.,]0)?){0,3})(?: ?(ll|rl)\b(?! ?\d\d\b))?/,
    ({ 1: series = '', 2: before, 3: first, 4: more, 5: after, input }) => {
      const name = named(
        seriesName(
          series.toUpperCase(),
          sidesOf(`${first}${more}`),
          /(?:hold|tie)(?:ing)?[ -]?d?own|tension tie|2 ?p(?:iece|art)|flange|zebra/.test(input),
        ),
        before ?? after,
      );
      // A lone "r" with a number is as likely a mark or a fire rating.
      return series === 'r' && !more && name.unknown ? undefined : name;
    },
  ),
  rule(/(?:\d{3}|l) ?[x*] ?40 ?[x*] ?40(?: ?[x*] ?\d(?:[.,]0)?)?/, ([text]) =>
    named(nameFor('Flat anchor', sidesOf(text))),
  ),
  rule(
    /(?<=flat (?:\w+ )?(?:anchor|strap|tie|steel)s?,? )([2-5]00)(?: ?mm)?(?: long)?(?: ?x ?([24]))?(?! ?x| from| thick| slab)/,
    ([, length = '', thickness]) => named(nameFor('Flat anchor', thickness ? [length, thickness] : [length])),
  ),
  rule(
    /(?<=flat (?:\w+ )?(?:anchor|strap|tie|steel)s?,? )([24])(?:[.,]0)? ?mm(?: thick)?|([24]) ?mm(?: thick)?(?= flat)/,
    ([, a, b]) => named(nameFor('Flat anchor', ['L', a ?? b ?? ''])),
  ),
  // "KR 95, not the 135".
  rule(/(?<=kr ?\d{2,3},? (?:not|instead of|rather than) (?:the |a )?)(95|13[57]|285)/, ([, size]) =>
    named(`KR ${size}`),
  ),
  // "95 brackets" is a quantity.
  rule(/(95|13[57]|285)(?= (?:kr|angle|bracket))(?! (?:kr )?(?:angle )?(?:brackets|angles))(?: kr)?/, ([, size]) =>
    named(`KR ${size}`),
  ),
  rule(/353 ?x ?40 ?x ?3(?:[.,]0)?/, () => named('Storey connector 353x40x3')),
  // A part's `value` is what its name must hold, and its `detail` the flange that it sets.
  part(/(?:(?:vertical )?flange )?(bp[drl])(?: ?(380|465))?(?: flange)?/, ([, bent = '', length = '']) => ({
    value: `${bent}|${length}`,
    detail: bent.toUpperCase(),
  })),
  part(/(?:vertical )?flange ([345]40x([46]0)x3)(?:[.,]0)?/, ([, size, width]) => ({
    value: `flange ${size}`,
    detail: `${width} mm`,
  })),
  part(
    /(?:bp ?)?([46]0)(?: ?mm)?(?: wide)?(?: vertical)? flanges?|(?:vertical )?flange (?:bp ?)?([46]0)(?: ?mm)?|bp ?([46]0)/,
    ([, a, b, c]) => ({ value: `x${a ?? b ?? c}x3|flange`, detail: `${a ?? b ?? c} mm` }),
  ),
  part(
    /base ?plates? (\d+(?:[.,]5)?x\d+x\d+)/,
    ([, size = '']) => ({ value: `base plate ${size.replace(',', '.')}` }),
    'base-plate',
  ),
  part(/washers? (\d\dx\d)(?:[.,]0)?/, ([, size]) => ({ value: `washer ${size}` }), 'washer'),
];

export const nearestNames = (name: string): string[] =>
  nearest(
    name,
    connectors().map(({ designation }) => designation),
    String,
  );

/** The "angle" of "angle for 4 kN", and the "straps" of "5 kN straps". */
export const looseNames = (terms: readonly Word[]): Word[] =>
  terms.filter(
    (term) =>
      is(term, 'loosely') &&
      terms.slice(Math.max(0, term.index - 2), term.index + 3).some(({ sides }) => sides[0]?.unit?.name === 'kN'),
  );

export function products(sheet: Sheet<TimberValues>): void {
  const { earlier } = sheet;
  const types = sheet.terms.filter((term) => typeIn(term) && !denial(sheet, term));
  sheet.use(...types);
  for (const term of namedProducts(sheet, 'named', 'product', nearestNames)) {
    const type = typeOf(term.name?.value);
    // People call a hold-down a bracket too, but not the other way round.
    const other = types.map(typeIn).find((each) => each !== type && !(each === 'bracket' && type === 'hold-down'));
    if (other) {
      sheet.drop(...sheet.facts.filter(({ key }) => key === 'product'));
      const choices = [term.name?.value ?? '', other].map((name) => ({ label: name, say: `use ${name}` }));
      sheet.ask(
        question('timber.type', { words: sheet.quote(term), type, other }, { keys: ['product', 'connector'], choices }),
        term,
      );
    } else {
      if (term.name?.detail) sheet.set('slotted', term.name.detail === 'll', term);
      if ((earlier.connector ?? type) !== type) sheet.set('connector', type, term);
    }
  }
  for (const term of sheet.says('named') ? [] : types) {
    sheet.set('connector', typeIn(term), term, {
      weak: term.text.startsWith('bracket'),
      old: is(sheet.beside(term, -1, 'determiner'), 'was'),
    });
    if ((typeOf(earlier.product) ?? typeIn(term)) !== typeIn(term)) sheet.set('product', null, term);
  }
  if (!types.length && !sheet.says('named') && !Object.keys(earlier).length) {
    for (const term of looseNames(sheet.terms).filter(({ text }) => text === 'angle')) {
      sheet.use(term);
      sheet.set('connector', 'bracket', term, { weak: true });
    }
    for (const term of sheet.words('its-bolt')) sheet.set('connector', 'hold-down', term);
    for (const term of sheet.says('on-concrete', 'concrete', 'class') ? [] : sheet.words('between-floors'))
      sheet.set('connector', 'storey connector', term, { weak: true });
  }
  sheet.asides.push(...sheet.terms.filter((term) => is(term, 'between-floors') && !sheet.used.has(term)));
  for (const term of sheet.words('any-product')) {
    sheet.set('product', null, term);
    if (earlier.product && !types.length) sheet.set('connector', typeOf(earlier.product), term);
  }
  for (const term of sheet.words('part')) if (term.name?.detail) sheet.set('flange', term.name.detail, term);
}
