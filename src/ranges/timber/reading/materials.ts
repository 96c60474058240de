/** Grades, densities, service classes and partial factors. */

import { question } from '../../../core/doubt.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { NUMBER, toNumber } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { GRADES } from '../design/strength.js';

/** Beside one of these words, "C30" is the concrete and not the timber. */
export const BASE = '(?:concrete|slab|footing|foundation|plinth|pad|raft)';

const FACTOR = new RegExp(
  `(?:gamma|γ)[ -]?(?:m[ ,]?([02])(?![\\d.,])|m(?:,? ?(?:h|timber))?(?![a-z]))(?: ?[=:] ?| )(${NUMBER})`,
  'g',
);
const DENSITY = new RegExp(
  `(?:\\b(?:characteristic )?(?:density|rho ?k?)|ρ ?k?)(?: of)?[ =:]*(${NUMBER})(?: ?kg ?/ ?m\\^?3)?|(?<![\\d.,])(${NUMBER}) ?kg ?/ ?m\\^?3`,
  'g',
);
const SERVICE_CLASS = /\b(?:service ?class|sc|nkl|class)[ =:]*(\d)(?![\d.,]?\d)/g;
const CONCRETE_GRADE = new RegExp(
  `(?<=${BASE} )c(\\d\\d)\\b|\\bc(\\d\\d)(?= concrete(?! ?¦)| ${BASE}(?! ?\\d| ?¦))`,
  'g',
);
const ONLY_TIMBER = [14, 18, 22, 24, 27];
const GRADE = /\b(?:c|gl ?)\d\d(?: ?[ch])?\b/g;

export const materials: Recogniser = (scan) => {
  scan.take(FACTOR, ([, which = '', value = ''], span) => scan.set(`gammaM${which}`, toNumber(value), span));
  scan.take(DENSITY, ([, a, b], span) => scan.set('density', toNumber(a ?? b ?? ''), span));
  scan.take(SERVICE_CLASS, ([, digit], span) => scan.set('serviceClass', Number(digit), span));
  scan.take(CONCRETE_GRADE, ([, a, b], span) => {
    if (ONLY_TIMBER.includes(Number(a ?? b)) || (a === '16' && !scan.before(span.start, /concrete $/))) return false;
    scan.set('strength', Number(a ?? b), span);
    scan.note(phrase('fixing.short-class', { words: scan.quote(span) }));
    return true;
  });
  scan.take(GRADE, ([text], span) => {
    const typed = text.replaceAll(' ', '');
    // Glulam without its letter is taken as combined, which is the lighter.
    const grade = Object.keys(GRADES).find((name) => [typed, `${typed}c`].includes(name.toLowerCase()));
    if (grade) scan.set('grade', grade, span);
    else
      scan.doubts.push(
        question('timber.grade', { words: scan.quote(span) }, { keys: ['grade', 'density', 'concreteClass'] }),
      );
  });
};
