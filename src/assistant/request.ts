/** Decides whether a message that is no command starts afresh, or goes on from what is under discussion. */

import { isDoubt, question } from '../core/doubt.js';
import type { Values } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { isQuestion, type Reading, read } from '../core/reading/index.js';
import { excerpt } from '../core/reply/format.js';
import { pickRange, rangeOf } from '../ranges/index.js';
import { answerReply, askedAlone, askedIn, outranksLookUp, withProducts } from './answers/index.js';
import type { Reply } from './api.js';
import { calculate, designFrom } from './calculate.js';
import { bare, isEmpty, newDraft } from './draft.js';
import { cuesIn } from './evidence.js';
import { followUp } from './follow-up.js';
import { isLikelyChange, isLikelyNews, isLikelyTalk } from './intent.js';
import { lookUp } from './look-up.js';
import { doubtReply, withOffers } from './replies.js';
import { type Turn, waiting } from './turn.js';

/** Opens a change, even if a whole request follows. */
const CHANGE_CUE =
  /^(?:make (?:it|that|them)|change|what (?:about|if|would it|does it|do we)|how about|try|suppose|assume|use|switch|actually|same (?:but|again)|re-?calc\w*|redo)\b/;

/** So many inputs are a request, however it is worded. */
const FULL = 5;

/** Whether words that could be a request of their own go on from the design: "make it 18 kN and two hold-downs". */
function goesOn({ message: { text, addressed }, current }: Turn, range: Range, reading: Reading): boolean {
  const { changes, ignored, doubts, facts } = reading;
  const prose = ignored.length + doubts.length > 0;
  if (!current) return false;
  if (/^why\b/.test(bare(text))) return true;
  // Bad news may hold all that a request would, and so may talk.
  if (prose && (isLikelyNews(text) || (!addressed && isLikelyTalk(text)))) return true;
  const same = range.kind === current.view.kind;
  // "The pump is bolted on before the lift" asks for no bolt.
  if (!same && !addressed && doubts.some(({ kind }) => kind === 'refusal') && cuesIn(text).has('about-it')) return true;
  if (!isLikelyChange(text)) return false;
  const lacking =
    (prose || !same) &&
    !(!same && addressed) &&
    !doubts.some(({ kind }) => kind === 'refusal') &&
    isDoubt(designFrom(range, changes as Values, {}));
  return lacking || (same && !addressed && !cuesIn(text).has('afresh') && facts.length < FULL);
}

export function request(turn: Turn): Reply | undefined {
  const { text, addressed, thread, design } = turn.message;
  const { range, claim } = pickRange(text);
  const reading = read(text, range.grammar);
  const draft = waiting(turn);
  const kind = draft?.kind ?? turn.current?.view.kind;

  if (kind !== undefined) {
    const same = range.kind === kind;
    const whole = (same ? !CHANGE_CUE.test(bare(text)) : claim > 0) && range.grammar.isWhole(reading.sheet);
    // Outside a thread, naming another range is enough to leave an open question behind.
    const leaves = !thread && !design && !same && claim > 1;
    if (whole ? goesOn(turn, range, reading) : !leaves) return followUp(turn, rangeOf(kind), draft);
  }
  if (!addressed && kind === undefined) return undefined;

  // Three inputs that are not products surely make a design, so most requests skip the look-up's work.
  const inputs = reading.facts.filter(({ key }) => !range.grammar.fields[key]?.selects);
  const products = inputs.length < 3 ? lookUp(text, range, !addressed) : undefined;
  const asked =
    range.grammar.isWhole(reading.sheet) && inputs.some(({ measured }) => measured) && inputs.length > 1
      ? undefined
      : askedAlone(
          text,
          inputs,
          reading.doubts.some(({ kind }) => kind === 'refusal'),
        );
  if (products && !(asked && outranksLookUp(asked, products, lookUp(text, range, true) !== undefined))) return products;
  if (asked || isQuestion(reading.sheet)) return withProducts(answerReply(turn, asked ?? askedIn(text)), products);
  if (isEmpty(reading) && claim < 2) return doubtReply(question('replies.not-understood', { words: excerpt(text) }));
  return withOffers(calculate(turn, newDraft(range.kind, text, reading)), reading);
}
