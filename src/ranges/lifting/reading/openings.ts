/** Openings with their places: "window 1.2x1.2 at 2 m from the left, sill 0.9". Distances are to the nearest side. */

import { question } from '../../../core/doubt.js';
import { type Recogniser, type Scan, type Span, when } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { LENGTH, START } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { A_SIZE, type OpeningSpec } from '../request/openings.js';
import { BY, millimetres, SIDE, sidesOf } from './lengths.js';

const NOUN =
  '(?:(?:window|door(?:way)?|stair|service) (?:opening|hole|void)|opening|window|door(?:way)?|hole|void|(?:cut|block|box)[ -]?out|penetration|notch|recess)';
const PAIR = `(${SIDE})(?: ?(?:wide|long))?(?:${BY}|(?<=wide|long),? (?:and )?)(${SIDE})(?: ?(?:high|tall|wide))?(?!${BY}\\d|[.,]?\\d)`;
const OPENING = new RegExp(
  `(?:\\b(?:add|another|also|plus) (?:an? )?)?(?:\\b${NOUN}(?: ?[=:] ?| (?:of |is )?)${PAIR}|${START}(?<![x*] ?)${PAIR} ${NOUN}\\b(?! ?[=:]? ?${SIDE}${BY}))`,
  'g',
);
const UNSIZED = new RegExp(`\\b${NOUN}(?:e?s)?\\b`, 'g');

const LOWEST_DOOR = 1500;

const GAP = '^[ ,(]*(?:(?:and|at|with|its|placed|located|starting|starts|is|@) ?)*';
const THE = ' (?:the )?';
const EDGE = '(?:[ -](?:hand )?(?:end|edge|side))?\\b';

type Placing<From> = [from: From, distance: number];
type Place = { x?: Placing<OpeningSpec['xFrom']>; y?: Placing<OpeningSpec['yFrom']> };

const from = <From extends string>(side: From, text = ''): Placing<From> => [side, millimetres(text)];
const MIDDLE: Placing<'centre'> = ['centre', 0];

/** Each reads one phrase after an opening's size. */
const PLACES: [RegExp, (match: RegExpExecArray) => Place][] = (
  [
    ['cent(?:red|ered|ral) (?:in (?:the )?(?:length|plan)|lengthwise|horizontally)', () => ({ x: MIDDLE })],
    [
      '(?:cent(?:red|ered|ral) (?:across|in (?:the )?(?:height|width)|vertically)|mid[ -]?(?:height|width))',
      () => ({ y: MIDDLE }),
    ],
    [
      `(${LENGTH}) (?:in )?from${THE}(?:(right)|left|end|start)${EDGE}`,
      (m) => ({ x: from(m[2] ? 'right' : 'left', m[1]) }),
    ],
    [
      `(${LENGTH}) (?:up )?(?:from|above|off)${THE}(?:bottom|foot|floor|base|near|front|long|side)${EDGE}`,
      (m) => ({ y: from('bottom', m[1]) }),
    ],
    [`(${LENGTH}) (?:down )?(?:from|below)${THE}(?:top|far|back)${EDGE}`, (m) => ({ y: from('top', m[1]) })],
    [`(?:[sc]ill(?: height)?|y)(?: at| of| ?[=:])? ?(${LENGTH})`, (m) => ({ y: from('bottom', m[1]) })],
    [`x ?[=:]? ?(${LENGTH})`, (m) => ({ x: from('left', m[1]) })],
    [
      `(?<=(?:at|@) ?)\\(?(${LENGTH})(?:, | ?[/;] ?|,)(${LENGTH})\\)?(?![.,]?\\d| ?(?:from|above|anchors|mpa|kn|°))`,
      (m) => ({ x: from('left', m[1]), y: from('bottom', m[2]) }),
    ],
    [`(?<=(?:at|@) ?)(${LENGTH})(?![.,]?\\d| ?(?:mpa|kn|°))`, (m) => ({ x: from('left', m[1]) })],
  ] satisfies [string, (match: RegExpExecArray) => Place][]
).map(([source, read]) => [new RegExp(GAP + source), read]);

const CENTRED = new RegExp(
  `${GAP}(?:cent(?:red|ered|ral(?:ly)?)|(?:in|at|on)${THE}(?:middle|cent(?:re|er)))\\b(?! (?:in (?:the )?(?:length|height|width)|across|of gravity|\\w+(?:wise|ally)))`,
);
const BY_CENTRE = new RegExp(`${GAP}cent(?:re|er|red|ered)(?= (?:at |is )?\\(?(?:x ?=? ?)?\\d)`);

function placeAfter(scan: Scan, start: number, size: number[]): Place & { end: number } {
  const byCentre = scan.after(start, BY_CENTRE)?.[0].length ?? 0;
  const centred = byCentre ? 0 : (scan.after(start, CENTRED)?.[0].length ?? 0);
  const place: Place = {};
  let end = start + byCentre + centred;
  for (let more = true; more; ) {
    more = PLACES.some(([pattern, read]) => {
      const match = scan.after(end, pattern);
      const found = match && read(match);
      if (!match || !found || (found.x && place.x) || (found.y && place.y)) return false;
      Object.assign(place, found);
      end += match[0].length;
      return true;
    });
  }
  const toSide = <From>(placing: Placing<From> | undefined, extent = 0): Placing<From> | undefined =>
    placing && byCentre && placing[0] !== 'centre' ? [placing[0], placing[1] - extent / 2] : placing;
  const fallback = centred ? MIDDLE : undefined;
  return { x: toSide(place.x, size[0]) ?? fallback, y: toSide(place.y, size[1]) ?? fallback, end };
}

const readOpenings: Recogniser = (scan) => {
  const found: OpeningSpec[] = [];
  let first: Span | undefined;
  let adding = false;
  scan.take(OPENING, (match, { start, end }) => {
    const size = sidesOf([match[1] ?? match[3] ?? '', match[2] ?? match[4] ?? ''], (sides) =>
      sides.every((side) => side >= 50),
    );
    const [width = 0, height = 0] = size;
    const place = placeAfter(scan, end, size);
    const span = { start, end: place.end };
    // A door stands on the floor unless a sill is given.
    const y: Place['y'] = /door/.test(match[0]) && (!place.y || place.y === MIDDLE) ? ['bottom', 0] : place.y;
    scan.claim(span);
    adding ||= /^(?:add|another|also|plus)/.test(match[0]);
    if (/door/.test(match[0]) && width > height && height < LOWEST_DOOR) {
      const turned = scan.text
        .slice(span.start, span.end)
        .replace(/\d.*?(?= (?:at|in|door)|,|$)/, `${height} mm x ${width} mm`);
      const choices = [
        { label: phrase('lifting.turned', { width: height, height: width }), say: `add ${turned}`, match: '^y(es)?$' },
      ];
      scan.doubts.push(question('lifting.low-door', { words: scan.quote(span) }, { choices, unread: '' }));
      return;
    }
    if (place.x && y && width > 0 && height > 0) {
      found.push({ width, height, xFrom: place.x[0], x: place.x[1], yFrom: y[0], y: y[1] });
      first ??= span;
      return;
    }
    const words = scan.text.slice(span.start, span.end).replace(/^add /i, '');
    const template = `add ${words} {}`;
    const middle = place.x ? 'centred across' : place.y ? 'centred in length' : 'in the middle';
    const typed = 'middle$|^cent(re|er|red|ered|ral)$';
    const means = template.replace('{}', middle);
    const choices = [{ label: phrase('lifting.in-middle'), say: middle, means, match: typed }];
    const id = place.x ? 'lifting.opening-across' : 'lifting.opening-place';
    scan.doubts.push(question(id, { words }, { choices, template, expects: A_SIZE, unread: words }));
  });
  const earlier = (scan.earlier.openings ?? []) as OpeningSpec[];
  if (first) scan.set('openings', adding ? [...earlier, ...found] : found, first);

  scan.take(UNSIZED, ([noun], span) => {
    const denied = negation(scan, span);
    if (!denied) {
      const choices = [{ label: phrase('lifting.as-solid'), say: 'no openings' }];
      const template = `add ${/door/.test(noun) ? 'door' : 'opening'} {}`;
      const details = { keys: ['openings'], choices, template, expects: A_SIZE };
      scan.doubts.push(question('lifting.opening-size', { words: scan.quote(span) }, details));
      return;
    }
    scan.claim(denied);
    scan.set('openings', null, denied);
  });
};

export const openings = when(new RegExp(NOUN), readOpenings);
