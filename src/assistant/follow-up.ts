/** A message where something is already under discussion: an answer, a "why not", a look-up, a change, or talk. */

import type { Command } from '../core/command.js';
import { applyChanges, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { type Reading, readReply } from '../core/reading/index.js';
import { lookUpIn, rangeOf } from '../ranges/index.js';
import type { Draft, Revision } from '../store/records.js';
import { answerReply, askedBeside, askedInThread, letsSlip, outranksLookUp, withProducts } from './answers/index.js';
import type { Reply } from './api.js';
import { calculate } from './calculate.js';
import { answerDraft, bare, hearAnswer, isEmpty, newDraft, readingOf } from './draft.js';
import { evidenceOf } from './evidence.js';
import { reread } from './holds.js';
import { intentOf, isLikelyChange } from './intent.js';
import { listen, makeChange } from './listen.js';
import { lookUp } from './look-up.js';
import { isShortage } from './stock/index.js';
import { type Turn, waiting } from './turn.js';

const CHOOSING =
  /^(?:let's |we'll |i'll |(?:can|could) (?:we|i) (?=have|do|get|go|swap|switch|change))?(?:use|have|get|do (?:it|this|that) (?:in|with)|choose|pick|take|go with|(?:switch|change|swap|drop|move|go)(?: up| down)? to|make it|try)\b/;
const CHECKING = /^(?:what about|how about|try|check|can|could|would|will|does|is)\b|\b(?:ok|okay|enough)$/;
const WANTING = /\binstead\b(?! of)|^\S+ (?:please|pls)\W*$/i;
/** What follows is a condition of the question: "what crane, with rough timber?" */
const CONDITION = /\b(?:with|on|at|if|using|off|by|for)(?: an?| the)? $/i;
const LOOKING = /^(?:what is|list|look|find)\b/;

/** What the sender wants done with the words: the design explained for them, products described, or a change made. */
function purposeOf(text: string, range: Range, reading: Reading): 'explain' | 'look-up' | 'change' {
  const typed = bare(text);
  if (CHOOSING.test(typed) && !(typed.startsWith('try') && text.includes('?'))) return 'change';
  if (WANTING.test(text) && !/^why\b/.test(typed) && reading.changes.product) return 'change';
  if (/^why\b/.test(typed) && !isEmpty(reading)) return 'explain';
  const onlyProducts = reading.facts.length > 0 && reading.facts.every(({ key }) => range.grammar.fields[key]?.selects);
  if (!onlyProducts || LOOKING.test(typed)) return 'look-up';
  const { product, system } = reading.changes;
  if ((product || system) && CHECKING.test(typed)) return 'explain';
  if (reading.ignored.length + typed.split(' ').length > 3 && isLikelyChange(text)) return 'change';
  if (!product) return reading.doubts.length ? 'look-up' : 'change';
  // A size that is no look-up in this range ("M16" in a bolt's thread) chooses, rather than finding another range's product.
  return reading.doubts.length || lookUpIn(range, text).entries.length ? 'look-up' : 'change';
}

/** "It's 250 thick now, what crane do I need?" gets the revision, and then the answer from that. */
function withAnswer(turn: Turn, base: Revision, reply: Reply): Reply {
  const current = reply.handover && !reply.handover.holds.length ? reread(turn, base) : undefined;
  const asked = current && current.ref.revision > base.ref.revision && askedBeside(turn.message.text, current.view);
  const [said] = asked ? answerReply({ ...turn, current }, asked).blocks : [];
  return said?.type === 'lead'
    ? { ...reply, blocks: reply.blocks.toSpliced(1, 0, { type: 'text', lines: said.lines }) }
    : reply;
}

/** `draft` is the request that waits for an answer, if one does. */
export function followUp(turn: Turn, range: Range, draft: Draft | undefined): Reply | undefined {
  const { message, current } = turn;
  const { text, addressed } = message;
  const { grammar } = range;
  const base = draft && draft.revises === undefined ? undefined : current;
  const stated = base?.stated ?? {};
  const earlier = applyChanges(grammar.fields, stated, draft?.changes ?? {});
  const heard = draft?.asked && hearAnswer(draft.asked, text, grammar, earlier);
  const answer = heard && draft.asked && answerDraft(draft, draft.asked, text, grammar, heard);
  if (answer && heard.direct) return calculate(turn, answer.draft);

  const suggested = base?.view.suggestions.find(({ say }) => bare(say) === bare(text))?.changes;
  if (suggested && !draft) return tapped(turn, { do: 'change', changes: suggested });

  const taken = Object.fromEntries(
    base?.view.inputs.flatMap(({ key, value }) => (key && value !== undefined ? [[key, value] as const] : [])) ?? [],
  );
  const reading = readReply(text, grammar, earlier, taken);
  const evidence = evidenceOf(text, reading, { ...taken, ...earlier }, addressed);
  const sorted = isShortage(text, range)
    ? { ...intentOf(evidence), kind: 'news' as const, news: true, changing: '' }
    : intentOf(evidence);
  const intent = sorted.kind === 'question' && letsSlip(text) ? { ...sorted, news: true } : sorted;
  const purpose = purposeOf(text, range, reading);
  const products =
    purpose === 'look-up' && intent.kind !== 'news' && !intent.cues.has('lacking')
      ? lookUp(text, range, !addressed)
      : undefined;
  const selects = (key: string): boolean => Boolean(grammar.fields[key]?.selects);
  const naming = [
    'product',
    'excluded',
    ...(/^why (?:not|no|can|isn|does|won|\S+(?: \S+)?$)/.test(bare(text)) ? ['system'] : []),
  ];
  const aboutProduct =
    purpose !== 'look-up' &&
    naming.some((key) => key in reading.changes || reading.doubts.some(({ keys }) => keys.includes(key)));
  const asked = aboutProduct ? undefined : askedInThread(intent, evidence, base?.view);
  if (products && !(asked && outranksLookUp(asked, products, lookUp(text, range, true) !== undefined))) return products;
  if (asked) {
    const supposed = reading.facts.filter(
      ({ key, start }) =>
        evidence.fresh.includes(key) &&
        grammar.fields[key]?.defaultable &&
        !selects(key) &&
        CONDITION.test(text.slice(0, start)),
    );
    const named = Object.fromEntries(supposed.map(({ key }) => [key, reading.changes[key] ?? null]));
    return withProducts(answerReply(turn, asked, wordsFor(grammar.fields, named)), products);
  }
  // A question that puts a design on hold is not settled by just any value.
  const answers =
    answer?.settles && (draft?.asked?.unread !== '' || draft.asked.keys.some((key) => key in reading.changes));
  if (answer && intent.kind !== 'talk' && (!base || (answers && !intent.news))) return calculate(turn, answer.draft);
  const reply = base && listen(turn, range, base, reading, intent, purpose === 'explain');
  return base && reply ? withAnswer(turn, base, reply) : reply;
}

/** A tap on a choice or a suggestion. Undefined when what it was for is no longer under discussion. */
export function tapped(turn: Turn, command: Extract<Command, { do: 'change' | 'choose' }>): Reply | undefined {
  const { current, message } = turn;
  const draft = waiting(turn);
  const kind = draft?.kind ?? current?.view.kind;
  if (kind === undefined) return undefined;
  const { grammar } = rangeOf(kind);
  const base = draft && draft.revises === undefined ? undefined : current;
  if (command.do === 'choose') {
    const choice = draft?.asked?.choices?.find(({ say }) => say === command.say);
    if (!choice || !draft?.asked) return undefined;
    const earlier = applyChanges(grammar.fields, base?.stated ?? {}, draft.changes);
    const heard = hearAnswer(draft.asked, message.text, grammar, earlier, choice);
    return calculate(turn, answerDraft(draft, draft.asked, message.text, grammar, heard).draft);
  }
  const fits = ([key, value]: [string, unknown]): boolean =>
    value === null || Boolean(grammar.fields[key]?.schema.safeParse(value).success);
  if (!Object.entries(command.changes).every(fits)) return undefined;
  const reading = readingOf(command.changes);
  const answer = draft?.asked && answerDraft(draft, draft.asked, message.text, grammar, { reading, direct: false });
  if (answer && (answer.settles || !base)) return calculate(turn, answer.draft);
  return makeChange(turn, newDraft(kind, message.text, reading, base?.ref.number));
}
