/** Where things are: openings, the centre of gravity and the anchors. A distance belongs to the last of them that was named. */
import { phrase, question } from '../../../core/index.js';
import { denial, is, type Measure, type Span, spanning, type Word } from '../../../core/reading/index.js';
import { A_SIZE, type OpeningSpec } from '../request/openings.js';
import type { LiftSheet } from '../values.js';

const PLACES = ['at', 'fromLeft', 'fromRight', 'fromBottom', 'fromTop', 'head', 'fromCog', 'offCentre'];
const SIZES = ['opening', 'openingSquare', 'openingWidth', 'openingHeight', 'openingDiameter'];
const [REACH, LOWEST_DOOR] = [30, 1500];

function ownerOf(sheet: LiftSheet, span: Span, cues: Word[] = []): Word | undefined {
  const at = sheet.indexAt(span.end);
  const owns = (term: Word): boolean => is(term, 'opening', 'cog', 'anchor', 'product', 'position');
  return cues.find((cue) => is(cue, 'opening', 'cog')) ?? sheet.terms.slice(Math.max(0, at - REACH), at).findLast(owns);
}

type Along = Pick<OpeningSpec, 'xFrom' | 'x'>;
type Across = Pick<OpeningSpec, 'yFrom' | 'y'>;

function placeOf(own: Measure[], words: Word[], [width = 0, height = 0]: number[]): { along?: Along; across?: Across } {
  const says = (...concepts: string[]): boolean => words.some((word) => is(word, ...concepts));
  const byCentre = says('by-centre');
  const plain = own.filter(({ role }) => role === 'at').flatMap(({ values }) => values);
  const from = (role: string): number | undefined => own.find((each) => each.role === role)?.value;
  const x = from('fromRight') ?? from('fromLeft') ?? plain.shift();
  const head = from('head');
  const y = from('fromTop') ?? from('fromBottom') ?? (head === undefined ? plain.shift() : head - height);
  const byEdge = head !== undefined || own.some(({ cues }) => cues.some((cue) => is(cue, 'sill')));
  return {
    along:
      x !== undefined
        ? { xFrom: from('fromRight') === undefined ? 'left' : 'right', x: x - (byCentre ? width / 2 : 0) }
        : says('centred', 'centred-along')
          ? { xFrom: 'centre', x: 0 }
          : undefined,
    across:
      y !== undefined
        ? { yFrom: from('fromTop') === undefined ? 'bottom' : 'top', y: y - (byCentre && !byEdge ? height / 2 : 0) }
        : says('centred', 'centred-across')
          ? { yFrom: 'centre', y: 0 }
          : undefined,
  };
}

function askWhere(sheet: LiftSheet, span: Span, { along, across }: ReturnType<typeof placeOf>): void {
  const words = sheet.source.text.slice(span.start, span.end);
  const template = `add ${words} {}`;
  const say = along ? 'centred across' : across ? 'centred in length' : 'in the middle';
  const choices = [
    {
      label: phrase('lifting.in-middle'),
      say,
      means: template.replace('{}', say),
      match: 'middle$|^cent(re|er|red|ered|ral)$',
    },
  ];
  sheet.ask(
    question(
      along ? 'lifting.opening-across' : 'lifting.opening-place',
      { words },
      { choices, template, expects: A_SIZE, unread: words },
    ),
    span,
  );
}

function opening(sheet: LiftSheet, noun: Word, own: Measure[], words: Word[]): OpeningSpec | undefined {
  const sizes = own
    .filter(({ role }) => SIZES.includes(role))
    .sort((a, b) => SIZES.indexOf(a.role) - SIZES.indexOf(b.role));
  const size = sizes.flatMap(({ role, values, term }) =>
    role === 'openingSquare'
      ? [...values, ...values]
      : term.sides[0]?.label?.includes('high')
        ? values.toReversed()
        : values,
  );
  const [width = 0, height = 0] = size;
  const span = spanning(noun, ...own, ...words);
  const door = is(noun, 'door');
  const several = own.some(({ role, value }) => role === 'openings' && value > 1) || own.length - sizes.length > 3;
  const round = sizes.some(({ role }) => role === 'openingDiameter');
  if (size.length !== 2 || round || several || width <= 0 || height <= 0) {
    const choices = [{ label: phrase('lifting.as-solid'), say: 'no openings', changes: { openings: null } }];
    const details = {
      keys: ['openings' as const],
      choices,
      template: `add ${door ? 'door' : 'opening'} {}`,
      expects: A_SIZE,
    };
    const fill = { words: sheet.quote(span) };
    const doubt = round
      ? question('lifting.round-opening', fill, details)
      : question('lifting.opening-size', fill, details);
    return void sheet.ask(doubt, span);
  }
  const place = placeOf(own, words, size);
  // A door stands on the floor unless a sill is given.
  if (door && (place.across?.yFrom ?? 'centre') === 'centre') place.across = { yFrom: 'bottom', y: 0 };
  if (door && width > height && height < LOWEST_DOOR) {
    const { start, end } = sizes[0]?.term ?? noun;
    const turned = `${sheet.source.text.slice(span.start, start)}${height} mm x ${width} mm${sheet.source.text.slice(end, span.end)}`;
    const choices = [
      { label: phrase('lifting.turned', { width: height, height: width }), say: `add ${turned}`, match: '^y(es)?$' },
    ];
    return void sheet.ask(question('lifting.low-door', { words: sheet.quote(span) }, { choices, unread: '' }), span);
  }
  return place.along && place.across
    ? { width, height, ...place.along, ...place.across }
    : void askWhere(sheet, span, place);
}

/** "… from the left to the door" speaks again of an opening that has been named. */
function repeatsIn(sheet: LiftSheet): Set<Word> {
  const [first, ...later] = sheet.words('opening');
  const sized = (noun: Word): boolean =>
    sheet.measures.some(({ role, cues }) => SIZES.includes(role) && cues.includes(noun));
  return new Set(later.filter((noun) => first && sheet.terms[noun.index - 1]?.text === 'the' && !sized(noun)));
}

/** A door or a window with no size is what a beam goes over, not a hole in it. */
function isSpanned(sheet: LiftSheet, noun: Word): boolean {
  const sized = sheet.measures.some(({ role }) => [...SIZES, ...PLACES, 'openings'].includes(role));
  const spanned = !sized && sheet.held('element') === 'beam' && /^(?:door|window)/.test(noun.text);
  if (spanned) sheet.asides.push(noun);
  return spanned;
}

function openings(sheet: LiftSheet, nouns: Word[], owned: (noun: Word) => Measure[]): void {
  const placing = nouns.length
    ? sheet.terms.filter((term) => is(term, 'centred', 'centred-along', 'centred-across', 'by-centre'))
    : [];
  const found: OpeningSpec[] = [];
  for (const noun of nouns) {
    const [denied, own] = [denial(sheet, noun), owned(noun)];
    const words = placing.filter((word) => ownerOf(sheet, word) === noun || word.index === noun.index - 1);
    sheet.use(...words);
    if (denied) sheet.set('openings', null, denied);
    // "A window, the window is 1x1" names one opening twice.
    else if (own.length || !nouns.some((other) => other.index > noun.index && other.text === noun.text))
      found.push(...[opening(sheet, noun, own, words) ?? []].flat());
  }
  const [first] = nouns;
  const adding = nouns.some((noun) => is(sheet.beside(spanning(noun, ...owned(noun)), -1, 'link'), 'another'));
  if (first && found.length)
    sheet.set('openings', [...(adding ? (sheet.earlier.openings ?? []) : []), ...found], first, { measured: true });
}

function centreOfGravity(sheet: LiftSheet, measure: Measure): void {
  const { role, value, cues } = measure;
  const length = sheet.held('length');
  if (role === 'offCentre') {
    const side = [...cues, sheet.beside(measure, 1)].find((word) => is(word, 'left-of', 'right-of'));
    sheet.set('cogOffset', is(side, 'left-of') ? -value : value, measure, {
      note: side ? undefined : phrase('lifting.cog-right'),
    });
  } else if (role === 'at' || role === 'fromLeft') sheet.set('cog', value, measure);
  else if (role === 'fromRight' && length) sheet.set('cog', length - value, measure);
  else sheet.measures.push(measure);
}

function anchorPlaces(sheet: LiftSheet, own: Measure[]): void {
  const values = own.flatMap((each) => each.values);
  const [a = 0, b = 0] = values;
  const [first, last] = [own[0], own.at(-1)];
  const length = sheet.held('length');
  if (!first || !last) return;
  const span = { ...first, ...spanning(first, last) };
  if (values.length === 2 && last.role === 'fromCog') {
    sheet.set('armA', a, span);
    sheet.set('armB', b, span);
  } else if (values.length === 2 && own.every(({ role }) => role === 'at' || role === 'fromLeft'))
    sheet.set('positions', values, span);
  else if (values.length === 2 && first.role === 'fromLeft' && last.role === 'fromRight' && length)
    sheet.set('positions', [a, length - b], span);
  else sheet.measures.push(...own);
}

export function places(sheet: LiftSheet): void {
  const repeats = repeatsIn(sheet);
  const nouns = sheet.words('opening').filter((noun) => !repeats.has(noun) && !isSpanned(sheet, noun));
  const named = (owner: Word | undefined): Word | undefined =>
    owner && repeats.has(owner)
      ? (nouns.find(({ text }) => text === owner.text) ?? nouns.findLast(({ index }) => index < owner.index))
      : owner;
  const all = sheet
    .take(...PLACES, ...SIZES, 'openings')
    .map((measure) => ({ measure, owner: named(ownerOf(sheet, measure.term, measure.cues)) }));
  const owned = (test: (owner: Word | undefined, measure: Measure) => boolean): Measure[] =>
    all.filter(({ owner, measure }) => test(owner, measure)).map(({ measure }) => measure);
  const isCog = (owner: Word | undefined, { role }: Measure): boolean =>
    role !== 'fromCog' && (is(owner, 'cog') || (role === 'offCentre' && !is(owner, 'opening')));
  openings(sheet, nouns, (noun) => owned((owner) => owner === noun));
  const cogs = owned(isCog);
  for (const measure of cogs) centreOfGravity(sheet, measure);
  for (const cog of sheet.terms)
    if (is(cog, 'cog') && (cogs.length || is(sheet.beside(cog, 1, 'being'), 'centred'))) sheet.use(cog);
  anchorPlaces(
    sheet,
    owned((owner, measure) => !is(owner, 'opening') && !isCog(owner, measure)),
  );
}
