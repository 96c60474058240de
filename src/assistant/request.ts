/** Decides what a message that is no command is: an answer, a look-up, a change, a new request, or people's own talk. */
import { type Reading, read } from '../parse/read.js';
import { Scan } from '../parse/scan.js';
import { question } from '../prompts.js';
import { pickRange, rangeOf } from '../ranges/index.js';
import type { Range } from '../ranges/range.js';
import { applyChanges, wordsFor } from '../request/inputs.js';
import type { Draft } from '../store/records.js';
import type { Reply } from './api.js';
import { calculate } from './calculate.js';
import { answerDraft, bare, newDraft } from './draft.js';
import { explain } from './explain.js';
import { lookUp } from './look-up.js';
import { doubtReply } from './replies.js';
import { CHANGE_CUE, hear } from './talk.js';
import type { Turn } from './turn.js';

const CHOOSING = /^(?:let's |we'll |i'll )?(?:use|choose|pick|take|go with|switch to|change to|make it)\b/;
const CHECKING = /^(?:why|what about|how about|try|check|can|could|would|will|does|is)\b|\b(?:ok|okay|enough|instead)$/;

const excerpt = (text: string): string => (text.length > 80 ? `${text.slice(0, 79)}…` : text);
const isEmpty = ({ facts, doubts }: Reading): boolean => !facts.length && !doubts.length;

function onlySelects({ grammar }: Range, { facts }: Reading): boolean {
  return facts.every(({ key }) => grammar.fields[key]?.selects);
}

function fresh(turn: Turn, range: Range, claim: number, reading: Reading): Reply {
  const { text } = turn.message;
  if (isEmpty(reading) && claim < 2) return doubtReply(question('replies.not-understood', { words: excerpt(text) }));
  return calculate(turn, newDraft(range.kind, text, reading));
}

/** The request that waits, or the question that the design itself left open. */
function waiting({ pending, current }: Turn): Draft | undefined {
  if (pending || !current?.view.question) return pending;
  const { view, ref } = current;
  return {
    kind: view.kind,
    revises: ref.number,
    said: '',
    changes: {},
    doubts: [],
    asked: view.question,
    notes: [],
    sources: [],
    at: 0,
  };
}

/** A message where something is already under discussion, which is in `range`. */
function followUp(turn: Turn, range: Range, draft: Draft | undefined): Reply | undefined {
  const { message, current, pending } = turn;
  const { text, addressed } = message;
  const typed = bare(text);
  const revised = draft && draft.revises === undefined ? undefined : current;
  const stated = revised?.stated ?? {};
  const answer = draft?.asked && answerDraft(draft, draft.asked, text, range.grammar, stated);
  if (answer?.direct) return calculate(turn, answer.draft);

  const reading = read(text, range.grammar, applyChanges(range.grammar.fields, stated, draft?.changes ?? {}));
  const selects = reading.facts.length > 0 && onlySelects(range, reading);
  const namesProduct = typeof reading.changes.product === 'string';
  const hearing = addressed
    ? 'change'
    : hear(typed, reading, {
        ...revised?.defaults,
        ...stated,
        ...(draft && applyChanges(range.grammar.fields, {}, draft.changes)),
      });
  const quiet = hearing === 'talk';
  if (
    revised &&
    !CHOOSING.test(typed) &&
    !quiet &&
    (/^why\b/.test(typed) ? !isEmpty(reading) : selects && namesProduct && CHECKING.test(typed))
  ) {
    return explain(
      revised,
      read(
        text.replace(/\bwhy(?: not| no| can'?t (?:we|i) use| isn'?t it| does\w*(?:'t)?)?|\b(?:fails?|pass)\b/gi, ' '),
        range.grammar,
        stated,
      ),
    );
  }
  // A size that is no look-up in this range ("M16" in a bolt's thread) chooses, rather than finding another range's product.
  const narrows =
    selects &&
    !reading.doubts.length &&
    (!namesProduct || CHOOSING.test(typed) || !range.lookUp(new Scan(text)).entries.length) &&
    !/^(?:what is|list|look|find)\b/.test(typed);
  const products = narrows || CHOOSING.test(typed) ? undefined : lookUp(text, range, !addressed);
  if (products) return products;
  if (quiet) return undefined;

  if (answer && (answer.settles || !revised)) return calculate(turn, answer.draft);
  if (isEmpty(reading)) return doubtReply(question('replies.no-change', { words: excerpt(text) }));
  const change = newDraft(range.kind, text, reading, revised?.ref.number);
  if (hearing === 'unsure' && !change.doubts.length) {
    const choices = [{ label: 'Yes, change it', say: 'yes', means: '', match: '^(y|yep|yeah|ok|do it|apply( it)?)$' }];
    change.doubts = [
      question('replies.unsure', { words: wordsFor(range.grammar.fields, change.changes) }, { choices }),
    ];
  }
  if (pending) change.notes.push(`Left out, as my question about it was not answered: “${excerpt(pending.said)}”.`);
  return calculate(turn, change);
}

export function request(turn: Turn): Reply | undefined {
  const { text, addressed, thread } = turn.message;
  const picked = pickRange(text);
  const reading = read(text, picked.range.grammar);
  const draft = waiting(turn);
  const kind = draft?.kind ?? turn.current?.view.kind;

  if (kind !== undefined) {
    const same = picked.range.kind === kind;
    const whole =
      (same || picked.claim > 0) &&
      picked.range.isWhole(reading, picked.text) &&
      !(same && CHANGE_CUE.test(bare(text)));
    const strays = !thread && !turn.message.design && !same && picked.claim > 1;
    if (!whole && !strays) return followUp(turn, rangeOf(kind), draft);
    if (!addressed && hear(bare(text), reading, {}) === 'talk') return undefined;
  } else if (!addressed) return undefined;

  // Three inputs that are not products surely make a design, so most requests skip the look-up's work.
  const inputs = reading.facts.filter(({ key }) => !picked.range.grammar.fields[key]?.selects);
  return (
    (inputs.length < 3 ? lookUp(text, picked.range, !addressed) : undefined) ??
    fresh(turn, picked.range, picked.claim, reading)
  );
}
