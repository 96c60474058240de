/** Acts on a reply in a design's thread, once it is known what kind of reply it is. */
import { question } from '../core/doubt.js';
import { type Changes, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { type Reading, read } from '../core/reading/index.js';
import { sayAction } from '../core/reply/design.js';
import { excerpt } from '../core/reply/format.js';
import { phrase } from '../prompts.js';
import type { Draft, Revision } from '../store/records.js';
import { answerReply, askedIn } from './answers/index.js';
import type { Reply } from './api.js';
import { alreadyBuilt, calculate } from './calculate.js';
import { markBuilt } from './cast.js';
import { newDraft } from './draft.js';
import { explain } from './explain.js';
import { askIfItMatters, holdFor, reread } from './holds.js';
import type { Intent } from './intent.js';
import { brief, doubtReply } from './replies.js';
import type { Turn } from './turn.js';

const WHY_NOT = /\bwhy(?: not| no| can'?t (?:we|i) use| isn'?t it| does\w*(?:'t)?)?|\b(?:fails?|pass)\b/gi;

const YES = {
  label: phrase('replies.yes-change'),
  say: 'yes',
  changes: {},
  match: '^(y|yep|yeah|ok|do it|apply( it)?)$',
};

function eases({ grammar: { roles } }: Range, { stated }: Revision, changes: Changes): boolean {
  return Object.entries(changes).every(([key, value]) => {
    const root = key.split('.')[0] ?? '';
    const worse = Object.values(roles).find((role) => role.key === root)?.worse;
    const held = Number(stated[key] ?? stated[root] ?? 0);
    return worse === 'low' ? Number(value) > held : worse === 'high' && Number(value) < held;
  });
}

/** A change that waits for a yes. */
function offered({ grammar: { fields } }: Range, { view }: Revision, draft: Draft): Draft {
  const labels = Object.keys(draft.changes).map((key) => fields[key]?.label);
  const held = view.inputs.filter(({ label }) => labels.includes(label)).map((input) => input.text);
  const now = held.length ? phrase('replies.now-has', { list: held.join(', ') }) : phrase('replies.has-not');
  const words = wordsFor(fields, draft.changes) || excerpt(draft.said);
  return { ...draft, mood: 'what-if', doubts: [question('replies.unsure', { words, now }, { choices: [YES] })] };
}

export function makeChange(turn: Turn, change: Draft): Reply {
  if (turn.pending) change.notes.push(phrase('replies.unanswered', { words: excerpt(turn.pending.said) }));
  return calculate(turn, change);
}

const withoutRemarks = (reading: Reading): Reading => ({
  ...reading,
  doubts: reading.doubts.filter(({ remark }) => !remark),
});
const gives = ({ changes }: Reading): boolean => Object.keys(changes).some((key) => key !== 'quantity');

/** Bad news puts the design on hold. A change that comes with it, and is plain, is made as well. */
function badNews(turn: Turn, range: Range, base: Revision, whole: Reading, change: Reading): Reply {
  const plain = gives(change) && change.doubts.every(({ beside }) => beside) && !change.changes.product;
  // As a what-if it is revised, but neither raises a hold of its own nor settles one.
  const draft: Draft = {
    ...newDraft(range.kind, turn.message.text, { ...change, doubts: [] }, base.ref.number),
    mood: base.built ? undefined : 'what-if',
  };
  const revised = plain ? makeChange(turn, draft) : undefined;
  const causes = whole.doubts
    .filter(({ kind, alarm }) => kind === 'refusal' && !alarm)
    .slice(0, 1)
    .map(({ message }) => message);
  return holdFor(
    turn,
    reread(turn, base) ?? base,
    [],
    causes,
    revised?.handover || revised?.kind === 'refusal' ? revised : undefined,
  );
}

function confirmation({ ref }: Revision): Reply {
  const reply = brief('question', phrase('holds.confirm', { ...ref }));
  const actions = [sayAction(phrase('card.sign-off'), 'mark as checked', { do: 'signOff' })];
  return { ...reply, actions, design: ref, json: { choices: ['mark as checked'] } };
}

/** `explaining` says that the words ask about a product's place in the design. */
export function listen(
  turn: Turn,
  range: Range,
  latest: Revision,
  reading: Reading,
  intent: Intent,
  explaining: boolean,
): Reply | undefined {
  const { text, addressed } = turn.message;
  const { cues } = intent;
  const change = withoutRemarks(reading);
  // The "nailed" of "C16, nailed" says how it is fixed, and not that it is.
  const told =
    (cues.has('cast') ||
      (cues.has('status') && !('fastenerKind' in change.changes && Object.keys(change.changes).length > 1))) &&
    !cues.has('what-if') &&
    !text.includes('?');
  if (told && !intent.news && !gives(change) && intent.kind !== 'question') return alreadyBuilt(turn, latest);
  if (intent.kind === 'talk') {
    const signable = latest.view.verdict === 'pass' && !latest.checked && !latest.holds.length;
    return signable && cues.has('approval') && text.length < 40 ? confirmation(latest) : undefined;
  }
  const base = (told && markBuilt(turn, latest)) || latest;
  const own = { ...turn, current: base };
  if (intent.kind === 'news' || (intent.kind === 'change' && intent.news && change.doubts.some(({ alarm }) => alarm)))
    return badNews(own, range, base, reading, withoutRemarks(read(intent.changing, range.grammar, base.stated)));
  if (intent.kind === 'unsure') return askIfItMatters(own, base);

  const supposing = cues.has('what-if') && !cues.has('report');
  const alarmed = reading.doubts.some(({ remark, alarm }) => remark && alarm);
  if (intent.kind === 'question' && !intent.news && explaining)
    return explain(base, read(text.replace(WHY_NOT, ' '), range.grammar, base.stated));
  if (intent.kind === 'question' && !(supposing && gives(change))) {
    if (intent.news) return badNews(own, range, base, reading, { ...change, changes: {} });
    // "Is that factored?" asks about the design. It does not say that it is.
    if (gives(change) && !change.doubts.length)
      return makeChange(own, offered(range, base, newDraft(range.kind, text, change, base.ref.number)));
    return answerReply(own, askedIn(text, base.view));
  }
  if (explaining && !intent.news) return explain(base, read(text.replace(WHY_NOT, ' '), range.grammar, base.stated));
  if (!supposing && (intent.news || alarmed) && !change.doubts.length)
    return badNews(own, range, base, reading, change);
  if (!gives(change) && !change.doubts.length && !Object.keys(change.changes).length) {
    if (addressed && !reading.doubts.length) return doubtReply(question('replies.no-change', { words: excerpt(text) }));
    if (!supposing) return askIfItMatters(own, base);
  }
  const draft = newDraft(range.kind, text, alarmed || !gives(change) ? reading : change, base.ref.number);
  // What is only hoped for is offered, and not made, where it would ease the design.
  const hoped =
    cues.has('hope') || (cues.has('due') && Object.keys(draft.changes).some((key) => /^strength/.test(key)));
  if (hoped && !addressed && !supposing && !draft.doubts.length && eases(range, base, draft.changes))
    return makeChange(own, offered(range, base, draft));
  const reply = makeChange(own, { ...draft, mood: supposing ? 'what-if' : cues.has('report') ? 'report' : undefined });
  // An open question would end with its answer, and the bad news must outlast that.
  return intent.news && !supposing && reply.kind === 'question' ? holdFor(own, base, [], [], reply) : reply;
}
