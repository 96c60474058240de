/** A double-T's section: "flange 3x0.1", "webs 0.35/0.25x0.3". */
import type { Recogniser } from '../../../core/reading/scan.js';
import { SIDE, sidesOf } from './lengths.js';

const LINK = '(?: ?[=:] ?| (?:is |are |of )?)?';
const TIMES = '(?: ?wide)?(?: ?(?:x|\\*|by) ?|(?<=wide),? (?:and )?)';
const FLANGE = new RegExp(`\\b(?:top )?flange${LINK}(${SIDE})${TIMES}(${SIDE})(?: ?(?:thick|deep))?`, 'g');
const WEBS = new RegExp(
  `\\b(?:2 )?(?:web|stem|rib|leg)s?${LINK}(${SIDE})(?: ?(?:/|to|-) ?(${SIDE}))?${TIMES}(${SIDE})(?: ?(?:high|deep|tall))?`,
  'g',
);

export const section: Recogniser = (scan) => {
  scan.take(FLANGE, ([, width = '', thickness = ''], span) => {
    const sides = sidesOf([width, thickness], ([covered = 0]) => covered >= 500 && covered <= 6000);
    scan.set(
      'flange',
      sides.toSorted((a, b) => b - a),
      span,
    );
  });
  scan.take(WEBS, ([, top = '', bottom = top, height = ''], span) => {
    scan.set(
      'web',
      sidesOf([top, bottom, height], (sides) => sides.every((side) => side >= 40 && side <= 3000)),
      span,
    );
  });
};
