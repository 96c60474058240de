/** Second looks at what was read, wherever a misreading would lower the load or hide part of it. */

import { question } from '../../../core/doubt.js';
import type { Fields } from '../../../core/inputs.js';
import { IGNORE, isFiller, neighbours } from '../../../core/reading/leftovers.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { phrase } from '../../../prompts.js';
import { LIFT_FIELDS } from '../fields.js';
import { FILLER } from './vocabulary.js';

const AIDS = ['spreader', 'compensating', 'table', 'upright'];
const HARMLESS =
  /^(?:available|ready|free|new|big|long|today|tomorrow|now|already|off|definitely|rig|rigged|hang|hanging|hung|under|via|suspended|attached|connected|fitted|through|shar(?:e|es|ed|ing)|equal(?:ly)?|even(?:ly)?|bear|bearing)$/;
const ONE_STAGE =
  /^ (?:is )?(?:only )?(?:on|at|in|for|during) (?:the )?(?:site|plant|factory|yard|demould\w*|stripping|transport)(?= only|$|[,;.])/i;

/** "Spreader's on another job" names a spreader but does not have one. An aid counts only when it is plainly there. */
export const doubtfulAids: Recogniser = (scan) => {
  for (const fact of scan.facts.filter(({ key, value }) => value === true && AIDS.includes(key))) {
    const hedged = neighbours(scan, fact).some(
      (word) => word === 'need' || !(isFiller(word) || FILLER.has(word) || HARMLESS.test(word)),
    );
    const partly =
      (fact.key === 'spreader' || fact.key === 'compensating') && ONE_STAGE.test(scan.text.slice(fact.end));
    const field = (LIFT_FIELDS as Fields)[fact.key];
    if (!field || !(hedged || partly)) continue;
    scan.facts = scan.facts.filter((other) => other !== fact);
    const choices = [
      { label: phrase('lifting.yes'), say: field.text(true), match: '^(y|yes|yep|yeah)$' },
      { label: phrase('lifting.no'), say: field.text(false), match: '^(n|no|nope)$' },
    ];
    const id = partly ? 'lifting.aid-stages' : 'lifting.aid';
    scan.doubts.push(question(id, { words: scan.quote(fact) }, { keys: [fact.key], choices }));
  }
};

const GEAR =
  /^ (?:[a-z]+ )?(?:crane|fork|tele|spreader|lifting beam|gantry|hook|sling|chain|clutch|anchors|lifters|pins|sockets)/i;

/** The 10 t of "a 10 t crane" is not the element's weight. */
export const gearRatings: Recogniser = (scan) => {
  const fact = scan.facts.find(({ key, start }) => key === 'weight' && /\d/.test(scan.text[start] ?? ''));
  const gear = fact && GEAR.exec(scan.text.slice(fact.end, fact.end + 30));
  if (!fact || !gear || /^ (?:by|with|on|and|via|using) /i.test(gear[0])) return;
  const sized = scan.value('length') ?? scan.earlier.length;
  if (!sized && !/\b(?:an?|the|our) $/i.test(scan.text.slice(0, fact.start))) return;
  scan.facts = scan.facts.filter((other) => other !== fact);
  const words = scan.quote(fact);
  const choices = [{ label: phrase('lifting.is-weight'), say: `weight ${words}`, match: '^(the )?weight$' }, IGNORE];
  scan.doubts.push(question('lifting.rating', { words }, { unread: '', choices }));
};
