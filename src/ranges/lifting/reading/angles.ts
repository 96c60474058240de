/** Sling angles that name their reference. β itself is a measure; an angle with no reference is asked about. */

import { question } from '../../../core/doubt.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { num } from '../../../core/step.js';
import { NUMBER, START, toNumber } from '../../../language/quantity.js';
import { SCOPES, type Scope } from '../request/staged.js';

const DEGREES = `(?<!-)${START}(${NUMBER})(?: ?(?:°|deg(?:ree)?s?\\b))?`;
const LINK = '(?: ?[=:] ?| +(?:(?:is|of|at) )?)?';
const LABEL = `(?:(?:beta|β|(?:(?:sling|chain|cable|rope|lift(?:ing)?) )?angle)${LINK})?`;
const FROM = '(?:from|to|off|with|above|against)[ -](?:the )?';
const LEGS = 'between (?:the )?(?:2 )?(?:sling )?(?:legs|slings|chains|ropes|cables)';

/** Each reference, as it follows the number and as it comes before it, and how it converts to β. */
const REFERENCES: [after: string, before: string, toBeta: (angle: number) => number][] = [
  [`${FROM}(?:vertical|vert|plumb)`, `angle ${FROM}vertical`, (angle) => angle],
  [
    `${FROM}(?:horizontal|horiz|level|flat)`,
    `(?:angle ${FROM}horizontal|horizontal (?:sling )?angle)`,
    (angle) => 90 - angle,
  ],
  [
    `(?:${LEGS}|(?:included|apex|spread)(?: angle)?(?! ?[=:]? ?\\d+(?![\\d.,]| ?(?:mpa|anchors|x))))`,
    `(?:(?:sling |chain )?spread(?: angle)?|(?:included|apex|top|hook) angle|(?:angle )?${LEGS})`,
    (angle) => angle / 2,
  ],
];

const PATTERNS = REFERENCES.flatMap(([after, before, toBeta]) => [
  // "beta 15 spread 30" is two values, so a spread takes no label of β's.
  {
    pattern: new RegExp(
      `${after.includes('included') ? `(?<!(?:beta|β|n) ?=? ?)(?:(?:sling )?angle${LINK})?` : LABEL}${DEGREES} ?${after}\\b`,
      'g',
    ),
    toBeta,
    after: true,
  },
  {
    pattern: new RegExp(`\\b(?:sling )?${before}${LINK}${DEGREES}(?![.,]?\\d| ?(?:m|mm|cm|ft)\\b)`, 'g'),
    toBeta,
    after: false,
  },
]).sort((a, b) => Number(a.after) - Number(b.after));

export const referencedAngles: Recogniser = (scan) => {
  for (const { pattern, toBeta } of PATTERNS) {
    scan.take(pattern, ([, angle = ''], span) => scan.set('beta', toBeta(toNumber(angle)), span));
  }
};

/** Runs after the stages are known, so that the answer lands in the same stage. */
export const askAboutAngles: Recogniser = (scan) => {
  const keys = scan.facts.map((fact) => fact.key).filter((key) => key.startsWith('angle'));
  for (const fact of scan.withdraw(...keys)) {
    const angle = Number(fact.value);
    const key = fact.key.replace('angle', 'beta');
    if (angle === 0) {
      scan.set(key, 0, fact);
      continue;
    }
    const stage = SCOPES[fact.key.split('.')[1] as Scope];
    const choice = (label: string, match: string) => ({
      label,
      say: `${stage ? `${stage} ` : ''}${num(angle)}° ${label}`,
      match,
    });
    const choices = [
      choice('from the vertical', '^\\D*(vert|plumb|beta|β)\\D*$'),
      choice('from the horizontal', '^\\D*(horiz|level)\\D*$'),
      choice('between the legs', '^\\D*(between|legs|spread|included|apex)\\D*$'),
    ];
    scan.doubts.push(question('lifting.angle', { words: scan.quote(fact) }, { keys: [key], choices }));
  }
};
