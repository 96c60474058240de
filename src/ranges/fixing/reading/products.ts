/** Mungo articles by name or number. */
import { type Name, namedProducts, nameRule, type Sheet } from '../../../core/reading/index.js';
import { nearest } from '../../../language/nearest.js';
import { bolts, boltsNamed } from '../catalog.js';

/** `detail` is "certain" where it can only be a throughbolt: it came with "m2" or as an article number. */
function article({ 1: family, 2: thread, 3: length, input }: RegExpExecArray): Name {
  const size = `M${thread}${length ? `x${length}` : ''}`;
  const big = family ? family.endsWith('c') : /\bm2 ?c\b(?! ?[\d=])/.test(input);
  // "m2" is also the name of the whole range, so it picks the plain washer only where there is such an article.
  const value = big ? `m2-C ${size}` : family && boltsNamed(`m2 ${size}`).length ? `m2 ${size}` : size;
  return { value, unknown: !boltsNamed(value).length, detail: family || big ? 'certain' : undefined };
}

const rule = (pattern: RegExp, read: (match: RegExpExecArray) => Name | undefined) =>
  nameRule(['article', 'thing'], pattern, read);

export const BOLT_NAMES = [
  // M30 and B25 are grades of concrete in India and Poland.
  nameRule(
    ['half-class'],
    /(?<=(?:concrete|grade) )(?:b|m(?=25|[3-6]))(\d\d)|[mb] ?(\d\d)(?= (?:grade|concrete|mix|rcc))|m(25|30|35|40)(?! ?x)/,
    ([, a, b, c]) => ({ value: a ?? b ?? c ?? '' }),
  ),
  // M6 and M20 are also motorways.
  nameRule(
    ['ordinary'],
    /(?<=(?:site|job|depot|yard)(?: is| ?'s)? (?:just )?(?:off|near|by) the )m\d\d?|m\d\d? (?:motorway|junction|services)/,
    () => ({ value: '' }),
  ),
  nameRule(['ordinary'], /(?<=(?:drawing|drg|dwg) (?:no\.? )?)m ?\d+ ?[-/] ?\d{3,}/, () => ({ value: '' })),
  // After a dash, a number with a label of its own is no length.
  rule(
    /(?:(m2(?: ?c)?) )?m ?(\d\d|[3-9])(?= [-/] \d+ ?(?:mm )?(?:c ?[/-]? ?c|crs|ctrs|cent|spac|edge|sq|pl))/,
    article,
  ),
  rule(
    /(?:(m2(?: ?c)?) )?m ?(\d\d|[3-9])(?: ?[x*/-] ?| by |,? (?=\d{2,3}(?: ?mm)? long))(\d{2,3})(?: ?mm)?(?: ?\/ ?\d{1,3})?(?: long)?(?! (?:thick|thk|deep|from|apart|slab))/,
    article,
  ),
  rule(/(?:(m2(?: ?c)?) )?m ?(\d\d|[3-9]),? (?:length|len|l)(?: ?[=:])? ?(\d{2,3})(?: ?mm)?/, article),
  // Without its M, a size is a bolt's only beside the bolt's name, and only if there is such an article.
  rule(/(?:(m2(?: ?c)?) |(?<=(?:bolts?|mungo|wedge anchors?) ))(\d\d?) ?x ?(\d{2,3})(?: ?mm)?(?! ?x)/, (match) =>
    article(match).unknown ? undefined : article(match),
  ),
  rule(/(?:(m2(?: ?c)?) )?m ?(\d\d|[3-9])(?:s\b)?/, article),
  rule(/()(\d\d?) ?m(?:m|il)(?: dia(?:meter)?)?(?= (?:(?:through|thru) ?)?bolts?\b| (?:wedge|expansion))/, article),
  rule(/m2 ?c(?! ?[\d=])/, () => ({ value: 'm2-C', detail: 'certain' })),
  rule(/(?:(?:no|nr|number|art|article) ?|#)?(\d{7})/, ([, number]) => {
    const bolt = bolts().find(({ productNumber }) => productNumber === number);
    return bolt && { value: bolt.designation, detail: 'certain' };
  }),
];

export function nearestBolts(name: string): string[] {
  const all = bolts().map((bolt) => (name.includes('x') ? bolt.designation : `m2 M${bolt.diameter}`));
  return nearest(name.startsWith('m2') ? name : `m2 ${name}`, [...new Set(all)], String);
}

/** Sets a field to the bolt that is named. A longer name of the same bolt stands for a shorter. */
export function namedBolts(sheet: Sheet, key: string): void {
  namedProducts(sheet, 'article', key, nearestBolts);
  const names = sheet.facts.filter((fact) => fact.key === key && fact.value !== null).slice(0, 16);
  sheet.drop(
    ...names.filter(({ value }) =>
      names.some(
        (other) =>
          other.value !== value &&
          boltsNamed(String(other.value))[0]?.names.includes(String(value)) &&
          String(other.value).length > String(value).length,
      ),
    ),
  );
}
