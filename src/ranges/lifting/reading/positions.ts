/** Where the centre of gravity and the anchors are. */

import type { Recogniser } from '../../../core/reading/scan.js';
import { LENGTH, START } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { millimetres } from './lengths.js';

const COG =
  '\\b(?:cog|c\\.o\\.g\\.?|c of g|cg|centroid|cent(?:re|er) of (?:gravity|mass))(?: ?[=:@] ?| (?:is |lies |at )*)';
const MIDDLE = '(?:the )?(?:cent(?:re|er)(?: ?line)?|middle|mid[ -]?span)';
const END = '(?:[ -](?:hand )?(?:end|edge|side))?';

const COG_OFFSET = new RegExp(
  `${COG}(?:(?:offset|shifted|off(?: |-)${MIDDLE}|off)(?: by)? ?=? ?(${LENGTH})(?: (?:to the )?(left|right))?|(${LENGTH}) (?:(?:to the )?(left|right) of|off|from)[ -]${MIDDLE})|\\beccentricity(?: ?[=:] ?| (?:of )?)(${LENGTH})`,
  'g',
);
const COG_AT = new RegExp(
  `${COG}(?:x ?= ?)?(${LENGTH})(?![.,]?\\d)(?: from (?:the |one )?(?:left|end|start)${END}| along)?(?! ?[a-z]* from| from| (?:high|up|above))`,
  'g',
);
const AT_TWO = new RegExp(
  `(?:(?<=(?:anchors?|lifters?|points?|§) )(?:at|@)|\\bpositions?(?: ?[=:]| at)?) ?(${LENGTH})(?: and |, | ?& ?)(${LENGTH})(?![.,]?\\d| ?(?:mpa|°|deg|from the cog))(?: from (?:the |one )?(?:left|end|start)${END})?`,
  'g',
);
const ARMS = new RegExp(
  `${START}(${LENGTH}) and (${LENGTH}) (?:from|either side of) (?:the )?(?:cog|cg|cent(?:re|er) of gravity)`,
  'g',
);

export const positions: Recogniser = (scan) => {
  scan.take(ARMS, ([, a = '', b = ''], span) => {
    scan.set('armA', millimetres(a), span);
    scan.set('armB', millimetres(b), span);
  });
  scan.take(COG_OFFSET, (match, span) => {
    const side = match[2] ?? match[4];
    scan.set('cogOffset', millimetres(match[1] ?? match[3] ?? match[5] ?? '') * (side === 'left' ? -1 : 1), span);
    if (!side) scan.note(phrase('lifting.cog-right'));
  });
  scan.take(COG_AT, ([, at = ''], span) => scan.set('cog', millimetres(at), span));
  scan.take(AT_TWO, ([, left = '', right = ''], span) =>
    scan.set('positions', [millimetres(left), millimetres(right)], span),
  );
};
