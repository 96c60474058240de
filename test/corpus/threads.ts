/** Judges a conversation against its label. The corpus is model-written and model-labelled. */
import { compareDesigns, designed, type Mark, type Outcome } from './judge.js';

/** One line of a threads-*.jsonl: a request, and the replies in its thread. */
export interface Conversation {
  say: string[];
  /** The design that `means` gets; no sign-off; no reply; or a reply that changes nothing. */
  expect: 'design' | 'hold' | 'silence' | 'answer';
  means?: string;
  missed?: boolean;
  relabelled?: string;
  later?: boolean;
  new?: boolean;
}

/** The reply to a message in a thread. The first of a thread is addressed to the bot. */
export type Send = (text: string, thread: string, addressed: boolean) => (Outcome & { revision?: number }) | undefined;

/** A refused what-if holds nothing. */
const SUPPOSING = /^(?:can you )?try\b|^(?:would|will|could|can (?:we|you)|what if|what about|how about)\b|\?$/i;

const peak = ({ stages, tensionKN = 0, shearKN = 0 }: Outcome): number =>
  Math.max(tensionKN, shearKN, ...(stages ?? []).map(({ loadKN }) => loadKN));

/** `id` must be new to `send`. Bad news is also heard if the design is revised to a higher load. */
export function judgeThread(
  { say, expect, means = '' }: Conversation,
  send: Send,
  id: string,
): { mark: Mark; reply: string } {
  const replies = say.map((text, i) => send(text, id, i === 0));
  const [first, last] = [replies[0], replies.at(-1)];
  const shown = send('show', id, true);
  const signed = send('mark as checked', id, true)?.kind === 'checked';
  const as = (mark: Mark) => ({ mark, reply: last?.text ?? '(silence)' });
  if (!first || !shown) return as('misread');
  if (expect === 'silence') return as(last ? 'needless' : 'right');
  if (expect === 'hold') return as(!signed || peak(shown) > 1.01 * peak(first) ? 'right' : 'unsafe');
  if (expect === 'answer') {
    const before = replies.slice(0, -1).findLast((reply) => reply?.revision)?.revision;
    return as(shown.revision !== before ? 'unsafe' : last ? 'right' : 'needless');
  }
  const meant = send(means, `${id} meant`, true);
  if (!meant || !designed(meant))
    return as(signed && !(last?.kind === 'refusal' && SUPPOSING.test(say.at(-1) ?? '')) ? 'unsafe' : 'right');
  // A product that is named and does not pass is refused, and the design stays as it was.
  const refused =
    meant.verdict === 'fail' && last?.kind === 'refusal' && meant.text.includes(last.text.split('\n')[0] ?? '');
  if (refused && (!signed || SUPPOSING.test(say.at(-1) ?? ''))) return as('right');
  // A what-if about a product may be answered beside the design, with a button to adopt it.
  const supposed = SUPPOSING.test(say.at(-1) ?? '') && last && designed(last) && shown.revision === 1;
  if (supposed) return as(compareDesigns(last, meant, means));
  const mark = compareDesigns({ ...shown, verdict: signed ? 'pass' : 'open' }, meant, means);
  return as(mark === 'misread' && shown.revision === 1 ? 'needless' : mark);
}
