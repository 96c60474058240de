/** A message where something is already under discussion: an answer, a "why not", a look-up, a change, or talk. */

import { question } from '../core/doubt.js';
import { applyChanges, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { type Reading, read } from '../core/reading/read.js';
import { Scan } from '../core/reading/scan.js';
import { excerpt } from '../core/reply/format.js';
import { lookUpIn } from '../ranges/index.js';
import type { Draft } from '../store/records.js';
import type { Reply } from './api.js';
import { calculate } from './calculate.js';
import { answerDraft, bare, isEmpty, newDraft } from './draft.js';
import { explain } from './explain.js';
import { lookUp } from './look-up.js';
import { doubtReply } from './replies.js';
import { hear, isQuery } from './talk.js';
import type { Turn } from './turn.js';

const CHOOSING = /^(?:let's |we'll |i'll )?(?:use|choose|pick|take|go with|switch to|change to|make it)\b/;
const CHECKING = /^(?:what about|how about|try|check|can|could|would|will|does|is)\b|\b(?:ok|okay|enough|instead)$/;
const LOOKING = /^(?:what is|list|look|find)\b/;
const WHY_NOT = /\bwhy(?: not| no| can'?t (?:we|i) use| isn'?t it| does\w*(?:'t)?)?|\b(?:fails?|pass)\b/gi;
const YES = { label: 'Yes, change it', say: 'yes', means: '', match: '^(y|yep|yeah|ok|do it|apply( it)?)$' };

/** What the sender wants done with the words: the design explained for them, products described, or a change made. */
function purposeOf(text: string, range: Range, reading: Reading): 'explain' | 'look-up' | 'change' {
  const typed = bare(text);
  if (CHOOSING.test(typed)) return 'change';
  if (/^why\b/.test(typed) && !isEmpty(reading)) return 'explain';
  const onlyProducts = reading.facts.length > 0 && reading.facts.every(({ key }) => range.grammar.fields[key]?.selects);
  if (!onlyProducts || LOOKING.test(typed)) return 'look-up';
  const { product, system } = reading.changes;
  if ((product || system) && CHECKING.test(typed)) return 'explain';
  if (!product) return reading.doubts.length ? 'look-up' : 'change';
  // A size that is no look-up in this range ("M16" in a bolt's thread) chooses, rather than finding another range's product.
  return reading.doubts.length || lookUpIn(range, new Scan(text)).entries.length ? 'look-up' : 'change';
}

/** `draft` is the request that waits for an answer, if one does. */
export function followUp(turn: Turn, range: Range, draft: Draft | undefined): Reply | undefined {
  const { message, current, pending } = turn;
  const { text, addressed } = message;
  const { grammar } = range;
  const base = draft && draft.revises === undefined ? undefined : current;
  const stated = base?.stated ?? {};
  const answer = draft?.asked && answerDraft(draft, draft.asked, text, grammar, stated);
  if (answer?.direct) return calculate(turn, answer.draft);

  const earlier = applyChanges(grammar.fields, stated, draft?.changes ?? {});
  const reading = read(text, grammar, earlier);
  const hearing = addressed ? 'change' : hear(bare(text), reading, { ...base?.defaults, ...earlier });
  const purpose = purposeOf(text, range, reading);
  const products = purpose === 'look-up' ? lookUp(text, range, !addressed) : undefined;
  if (products || hearing === 'talk') return products;
  if (base && purpose === 'explain') return explain(base, read(text.replace(WHY_NOT, ' '), grammar, stated));
  if (answer && (answer.settles || !base)) return calculate(turn, answer.draft);
  if (isEmpty(reading)) return doubtReply(question('replies.no-change', { words: excerpt(text) }));

  const change = newDraft(range.kind, text, reading, base?.ref.number);
  if ((hearing === 'unsure' || isQuery(bare(text))) && !change.doubts.length) {
    const labels = Object.keys(change.changes).map((key) => grammar.fields[key]?.label);
    const held = base?.view.inputs.filter(({ label }) => labels.includes(label)).map((input) => input.text) ?? [];
    const now = held.length ? `It now has ${held.join(', ')}.` : 'It does not have that now.';
    change.doubts = [
      question('replies.unsure', { words: wordsFor(grammar.fields, change.changes), now }, { choices: [YES] }),
    ];
  }
  if (pending) change.notes.push(`Left out, as my question about it was not answered: “${excerpt(pending.said)}”.`);
  return calculate(turn, change);
}
