/** What any request may hold, whatever its range: a mark, "no sketch", and ways of wording a change. */

import { QUANTITY } from '../../language/quantity.js';
import { phrase } from '../../prompts.js';
import { question } from '../doubt.js';
import { type Recogniser, when } from './scan.js';
import { words } from './words.js';

const MARK = /\b(?:mark(?:ed)?(?: (?:it )?as)?|ref)(?: ?[=:] ?| )(?:"([^"]{1,200})"|([^\s,;"]*[^\s,;".?!]))/dg;

export const marks: Recogniser = (scan) =>
  scan.take(MARK, (match, span) => {
    const [start, end] = match.indices?.[1] ?? match.indices?.[2] ?? [0, 0];
    const mark = scan.text.slice(start, end).trim();
    // "Mark" is also a name, so a plain word after it counts only where it is plainly meant as one.
    const meant = match[1] !== undefined || /[=:]/.test(match[0]) || !/^[A-Z]?[a-z']+$/.test(mark);
    if (meant) scan.set('mark', mark, span);
    return meant;
  });

const sketches = words([{ is: 'sketch(?:es)?', sets: { sketch: true }, negated: { sketch: false } }]);

const OLD_VALUE = new RegExp(
  `\\bfrom ${QUANTITY}(?= to \\d)|\\b(?:instead of|rather than) ${QUANTITY}(?= ?(?:$|[,;.?!]))|(?<=\\d[a-z ]{0,10},? )not ${QUANTITY}(?: [a-z]+)?[.!]?$|(?<=^(?:no,? )?)not ${QUANTITY}(?=, \\d| but )`,
  'g',
);
/** The old value in "from 200 to 250" is blanked, which leaves the label beside the new one. */
const oldValues = when(/(?:from|not) \d|instead|rather/, (scan) =>
  scan.take(OLD_VALUE, (_, span) => scan.note(phrase('reading.old-value', { words: scan.quote(span) })), ' '),
);

/** What stands before and after a number that is a difference or a limit, not a value. */
const RELATIVE: [before: string, after: string][] = [
  [
    '',
    ' (?:more|less|fewer|extra|additional|(?:thick|thinn|long|short|wid|narrow|high|tall|low|deep|heavi|light|strong|weak|clos|near|furth)er|on top)\\b',
  ],
  [
    '\\b(?:add(?! [\\d.,]+ ?kn [a-z])|another|extra|additional|minus|remove|take off|(?:less|more|lower|higher|greater|weaker) than|below|under|not) (?:an? )?',
    '',
  ],
  ['\\b(?:increase|decrease|reduce|raise|lower|cut|extend|shorten|up|down)d?(?: [a-z]+){0,3} by ', ''],
  ['(?:[<>]|(?<![\\d)] ?)\\+) ?', ''],
];

export function askForValue(pattern: RegExp): Recogniser {
  return (scan) =>
    scan.take(pattern, (_, span) =>
      scan.doubts.push(question('reading.relative', { words: scan.quote(span) }, { unread: '' })),
    );
}

/** "2 more anchors" must never be read as "2 anchors". */
const relatives = [
  ...RELATIVE.map(([before, after]) =>
    when(new RegExp(after || `${before}\\d`), askForValue(new RegExp(before + QUANTITY + after, 'g'))),
  ),
  askForValue(/\b(?:double|twice|half|halve|triple) (?:the|that|it|as)\b/g),
];

/** No input is this large, and a long enough run of digits would be read as infinity. */
const hugeNumbers: Recogniser = (scan) =>
  scan.take(/(?<![\d.,])\d(?:,?\d){15,}/g, (_, span) =>
    scan.doubts.push(question('reading.number', { words: scan.quote(span) }, { unread: '' })),
  );

export const COMMON: Recogniser[] = [marks, hugeNumbers, sketches, oldValues, ...relatives];
