/** Openings with their places: "window 1.2x1.2 at 2 m from the left, sill 0.9". Distances are to the nearest side. */
import { question } from '../../../core/doubt.js';
import { type Recogniser, type Scan, type Span, when } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { LENGTH, START } from '../../../language/quantity.js';
import { A_SIZE, type OpeningSpec, openingSpecs, type Placing } from '../request/openings.js';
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

interface Place {
  x?: Placing;
  y?: Placing;
}

const from = (side: 0 | 1, text = ''): Placing => [side, millimetres(text)];
const MIDDLE: Placing = [0.5, 0];

/** Each reads one phrase after an opening's size. */
const PLACES: [RegExp, (match: RegExpExecArray) => Place][] = (
  [
    ['cent(?:red|ered|ral) (?:in (?:the )?(?:length|plan)|lengthwise|horizontally)', () => ({ x: MIDDLE })],
    [
      '(?:cent(?:red|ered|ral) (?:across|in (?:the )?(?:height|width)|vertically)|mid[ -]?(?:height|width))',
      () => ({ y: MIDDLE }),
    ],
    [`(${LENGTH}) (?:in )?from${THE}(?:(right)|left|end|start)${EDGE}`, (m) => ({ x: from(m[2] ? 1 : 0, m[1]) })],
    [
      `(${LENGTH}) (?:up )?(?:from|above|off)${THE}(?:bottom|foot|floor|base|near|front|long|side)${EDGE}`,
      (m) => ({ y: from(0, m[1]) }),
    ],
    [`(${LENGTH}) (?:down )?(?:from|below)${THE}(?:top|far|back)${EDGE}`, (m) => ({ y: from(1, m[1]) })],
    [`(?:[sc]ill(?: height)?|y)(?: at| of| ?[=:])? ?(${LENGTH})`, (m) => ({ y: from(0, m[1]) })],
    [`x ?[=:]? ?(${LENGTH})`, (m) => ({ x: from(0, m[1]) })],
    [
      `(?<=(?:at|@) ?)\\(?(${LENGTH})(?:, | ?[/;] ?|,)(${LENGTH})\\)?(?![.,]?\\d| ?(?:from|above|anchors|mpa|kn|°))`,
      (m) => ({ x: from(0, m[1]), y: from(0, m[2]) }),
    ],
    [`(?<=(?:at|@) ?)(${LENGTH})(?![.,]?\\d| ?(?:mpa|kn|°))`, (m) => ({ x: from(0, m[1]) })],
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
  const toSide = (placing: Placing | undefined, extent = 0): Placing | undefined =>
    placing && byCentre && placing[0] !== 0.5 ? [placing[0], placing[1] - extent / 2] : placing;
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
    const y: Placing | undefined = /door/.test(match[0]) && (!place.y || place.y === MIDDLE) ? [0, 0] : place.y;
    scan.claim(span);
    adding ||= /^(?:add|another|also|plus)/.test(match[0]);
    if (/door/.test(match[0]) && width > height && height < LOWEST_DOOR) {
      const turned = scan.text
        .slice(span.start, span.end)
        .replace(/\d.*?(?= (?:at|in|door)|,|$)/, `${height} mm x ${width} mm`);
      const choices = [{ label: `${height} wide, ${width} high`, say: `add ${turned}`, match: '^y(es)?$' }];
      scan.doubts.push(question('lifting.low-door', { words: scan.quote(span) }, { choices, unread: '' }));
      return;
    }
    if (place.x && y && width > 0 && height > 0) {
      found.push([width, height, ...place.x, ...y]);
      first ??= span;
      return;
    }
    const words = scan.text.slice(span.start, span.end).replace(/^add /i, '');
    const template = `add ${words} {}`;
    const middle = place.x ? 'centred across' : place.y ? 'centred in length' : 'in the middle';
    const choices = [
      {
        label: 'In the middle',
        say: middle,
        means: template.replace('{}', middle),
        match: 'middle$|^cent(re|er|red|ered|ral)$',
      },
    ];
    scan.doubts.push(
      question(
        place.x ? 'lifting.opening-across' : 'lifting.opening-place',
        { words },
        { choices, template, expects: A_SIZE, unread: words },
      ),
    );
  });
  if (first) scan.set('openings', [...(adding ? openingSpecs(scan.earlier.openings) : []), ...found], first);

  scan.take(UNSIZED, ([noun], span) => {
    const denied = negation(scan, span);
    if (!denied) {
      const choices = [{ label: 'Design it as solid', say: 'no openings' }];
      scan.doubts.push(
        question(
          'lifting.opening-size',
          { words: scan.quote(span) },
          {
            keys: ['openings'],
            choices,
            template: `add ${/door/.test(noun) ? 'door' : 'opening'} {}`,
            expects: A_SIZE,
          },
        ),
      );
      return;
    }
    scan.claim(denied);
    scan.set('openings', null, denied);
  });
};

export const openings = when(new RegExp(NOUN), readOpenings);
