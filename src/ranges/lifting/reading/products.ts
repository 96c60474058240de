/** Terwa products by name, number or description, however they are spaced. */
import { type Found, lazy, phrase, question } from '../../../core/index.js';
import {
  askFor,
  is,
  type Measure,
  type Name,
  namedProducts,
  nameRule,
  type Parse,
} from '../../../core/reading/index.js';
import { nearest } from '../../../language/nearest.js';
import { type Finish, HBB_SHORT, isNamed, liftingProduct, liftingProducts } from '../catalog/terwa.js';
import { anchorEntry } from '../reply/product.js';
import type { LiftSheet } from '../values.js';

const anchors = lazy(() => [...new Set(liftingProducts().map((product) => product.anchor))]);
export const exists = (name: string): boolean => anchors().some((anchor) => isNamed(anchor, name));
export const isLoadGroup = (load: number): boolean => anchors().some(({ group }) => group === load);
export const nearestNames = (name: string): string[] =>
  nearest(name, anchors(), (anchor) => anchor.name).map((anchor) => anchor.name);

const FINISHES: Record<string, Finish> = { tv: 'hot-dip', ss2: 'stainless', ss4: 'stainless', ev: 'zinc' };

/** A form that could as well be something else counts only if there is such a product. */
function named(value: string, suffix: string | undefined, sure: boolean): Name | undefined {
  const unknown = !exists(value);
  return unknown && !sure ? undefined : { value, unknown, detail: FINISHES[suffix ?? ''] };
}

const group = (digits = ''): string => `T-${digits.padStart(3, '0')}`;
const family = (thread = 'm', size = ''): string => `HBB ${thread === 'rd' ? 'Rd' : 'M'}${size}`;
const rule = (pattern: RegExp, read: (match: RegExpExecArray) => Name | undefined) =>
  nameRule(['named', 'product', 'thing'], pattern, read);

export const LIFT_NAMES = [
  // M25 and B25 are grades of concrete in India and Poland.
  nameRule(
    ['half-class'],
    /(?:(?:grade|class) )?r?c ?(\d\d)(?! ?\/)|(?<=concrete |grade )[mb] ?(\d\d)|[mb] ?(\d\d)(?= (?:grade|concrete|mix))/,
    ([, a, b, c]) => ({ value: a ?? b ?? c ?? '' }),
  ),
  // With a space after it, "t" may as well be a thickness or a tonne.
  rule(
    /t(?: ?slot)?([ -]?)(\d{2,3})(?: ?[-x/] ?| |(?=0\d{3}\b))(\d{2,4})(?: ?mm)?(?:(?<=-0\d{3})|(?! ?x ?\d))(?: ?(tv|ss[24]|ev))?/,
    ({ index, 1: gap, 2: size, 3: length = '', 4: suffix }) =>
      named(`${group(size)}-${length.padStart(4, '0')}`, suffix, gap !== ' ' || !index),
  ),
  // People leave the letter off: "050-0120s".
  rule(/(\d{3})-(0\d{3})/, ([, size, length]) => named(`${group(size)}-${length}`, undefined, false)),
  rule(/t(?:-(\d{2,3})| ?(0\d\d)|([1-9]\d))(?! ?x ?\d)(?: ?(tv|ss[24]|ev))?/, ([, a, b, c, suffix]) =>
    named(group(a ?? b ?? c), suffix, a !== undefined),
  ),
  rule(
    /(?:(hbb)(?: short)?[ -]?(m|rd)?[ -]?|(m)(?=\d\d)|(rd)[ -]?)(\d\d)( ?[-x*/] ?| )(\d{2,3})(?: ?mm)?(?: ?(tv|ss[24]|ev))?/,
    ([, hbb, own, m, rd, size, gap, length, suffix]) =>
      named(
        `${family(own ?? m ?? rd, size)}x${Number(length)}`,
        suffix,
        gap !== ' ' && (Boolean(hbb ?? rd) || exists(family(m, size))),
      ),
  ),
  rule(
    /(?:(hbb)(?: short)?[ -]?(m|rd)?[ -]?|(m)(?: (?=\d\d (?:socket|ferrule)))?|(rd)[ -]?)(\d\d)(?: ?(tv|ss[24]|ev))?/,
    ([, hbb, own, m, rd, size, suffix]) =>
      named(family(own ?? m ?? rd, size), suffix, Boolean(own ?? rd) || Boolean(hbb && Number(size) > 8)),
  ),
  // Pins are also called by load and length: "5t x 240", "2.5 tonne, 170 long".
  rule(
    /(\d\d?(?:\.\d)?) ?(?:t|tonne|ton)(?: ?x ?|,? (?=\d+(?: ?mm)? long))(\d{2,3})(?: ?mm)?(?: long)?(?! ?x| thick)/,
    ({ 1: load, 2: length = '', input }) =>
      /\bpin|slot|spherical|bone/.test(input) && !/hbb|socket/.test(input)
        ? named(`${group(`${Math.round(Number(load) * 10)}`)}-${length.padStart(4, '0')}`, undefined, false)
        : undefined,
  ),
  rule(/(\d\d) ?mm(?= hbb| (?:threaded |lifting )?(?:socket|ferrule))/, ([, size]) =>
    named(family('m', size), undefined, false),
  ),
  rule(/hbb short/, () => named(HBB_SHORT, undefined, true)),
  rule(/(?:(?:no|nr|number|art|article) ?|#)?(\d{5})(?! ?[x*])/, ([, number = '']) => {
    const product = liftingProduct(number);
    return product && { value: product.anchor.name, detail: product.finish };
  }),
];

/** "A 5 t pin, 240 long". */
function described(sheet: LiftSheet, load: Measure, length: Measure | undefined): void {
  const named = sheet.value('system');
  // Pins are known by their tonnes, and sockets by their thread.
  const [system, thread] = [named ?? 'T-slot', sheet.value('thread') ?? 'M'];
  const matching = anchors().filter(
    (anchor) =>
      anchor.group === load.value && anchor.system === system && (anchor.system !== 'HBB' || anchor.thread === thread),
  );
  const size = matching[0]?.name.replace(/[-x]\d+$/, '');
  const exact = matching.find((anchor) => anchor.length === length?.value);
  const words = sheet.quote(load);
  if (!named && !size) sheet.ask(askFor('lifting.anchor-load')(words), load);
  else if (!size || (length && !exact)) {
    const typed = `${size ?? group(`${load.value}`)}${length ? (system === 'HBB' ? 'x' : '-') + `${length.value}`.padStart(system === 'HBB' ? 0 : 4, '0') : ''}`;
    const choices = nearestNames(typed).map((name) => ({
      label: name,
      say: `use ${name}`,
      changes: { product: name },
    }));
    sheet.ask(
      question(
        'reading.product',
        { words: length ? `${words}, ${sheet.quote(length)}` : words },
        { keys: ['product'], choices },
      ),
      load,
    );
  } else
    sheet.set('product', exact?.name ?? size, load, { note: named ? undefined : phrase('lifting.group', { words }) });
}

export function products(sheet: LiftSheet): void {
  for (const term of namedProducts(sheet, 'named', 'product', nearestNames))
    if (term.name?.detail) sheet.set('finish', term.name.detail as Finish, term);
  // In "M24 sockets are on back order" it is the size that is lacking, not the system.
  sheet.drop(
    ...sheet.facts.filter(
      (fact) =>
        fact.key === 'system' &&
        is(sheet.beside(fact, -1), 'named') &&
        sheet.within(fact).some((term) => is(term, 'gone')),
    ),
  );
  // "HBB or T-slot" rules out neither.
  const systems = sheet.facts.filter(({ key }) => key === 'system');
  if (new Set(systems.map(({ value }) => value)).size > 1 && !sheet.says('correction', 'was', 'no', 'gone'))
    for (const fact of systems) fact.value = null;

  const [length, ...others] = sheet.take('productLength');
  const loads = sheet.take('loadGroup');
  for (const load of loads) described(sheet, load, length);
  const size = sheet.facts.find(
    ({ key, value }) => key === 'product' && !loads.length && exists(`${value}x${length?.value}`),
  );
  if (size) size.value = `${size.value}x${length?.value}`;
  sheet.measures.push(...others, ...(length && !size && !loads.length ? [length] : []));
}

export function lookUp({ sheet }: Parse): Found {
  const { facts, doubts } = sheet;
  const names = facts.filter(({ key, value }) => key === 'product' && value !== null);
  const narrowing = facts.filter(
    ({ key, value, start }) =>
      ['system', 'finish', 'thread'].includes(key) && value !== null && !names.some((name) => name.start === start),
  );
  const unknown = doubts.filter(
    ({ doubt }) => doubt.keys[0] === 'product' && doubt.choices?.[0]?.say.startsWith('use '),
  );
  const allows = (key: string, value: string | undefined): boolean =>
    narrowing.every((fact) => fact.key !== key) || narrowing.some((fact) => fact.key === key && fact.value === value);
  const found: Found = {
    entries: [],
    missing: unknown.map((span) => ({
      words: sheet.quote(span),
      nearest: span.doubt.choices?.map(({ label }) => label) ?? [],
    })),
    read: [...names, ...narrowing, ...unknown],
    certain: sheet.terms.some((term) => is(term, 'product') && !/^m\d/.test(term.text)),
  };
  const products = new Set<ReturnType<typeof liftingProducts>[number]>();
  for (const name of names.length || unknown.length || !narrowing.length ? names : [undefined]) {
    const own = facts.find(({ key, start }) => key === 'finish' && start === name?.start)?.value;
    // A load group covers both threads.
    const twin =
      name && sheet.within(name).every((term) => !is(term, 'named'))
        ? String(name.value).replace(' M', ' Rd')
        : undefined;
    const matching = liftingProducts().filter(({ anchor, finish }) => {
      const thread = allows('thread', anchor.system === 'HBB' ? anchor.thread : undefined);
      const picked = name
        ? isNamed(anchor, String(name.value)) || (twin && thread && isNamed(anchor, twin))
        : allows('system', anchor.system) && thread;
      return picked && (own ? finish === own : allows('finish', finish));
    });
    for (const product of matching) products.add(product);
    if (!matching.length)
      found.missing.push({
        words: sheet.source.text.slice(0, 80),
        nearest: name ? nearestNames(String(name.value)) : [],
      });
  }
  for (const anchor of new Set([...products].map((product) => product.anchor))) {
    const asked = [...products].filter((product) => product.anchor === anchor);
    found.entries.push({ ...anchorEntry(anchor, asked), products: asked });
  }
  return found;
}
