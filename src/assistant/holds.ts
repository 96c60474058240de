/** Putting a design on hold, and taking it off. */
import { sameValue } from '../core/inputs.js';
import { designActions, heading, sayAction, textBlock } from '../core/reply/design.js';
import type { Line } from '../core/reply/document.js';
import { type Hold, type HoldKind, holdActions, holdLine } from '../core/reply/hold.js';
import { phrase } from '../prompts.js';
import type { Body, Revision } from '../store/records.js';
import type { Reply } from './api.js';
import { brief, designReply, shownOf } from './replies.js';
import type { Turn } from './turn.js';

export const maySign = ({ message }: Turn): boolean => message.maySign !== false;
export const notSigner = (): Reply => brief('refusal', phrase('holds.not-signer'));

export const reread = ({ store, message }: Turn, { ref }: Pick<Revision, 'ref'>): Revision | undefined =>
  store.designs.revision(message.place, ref.number);

export function raise(
  turn: Turn,
  { ref }: Pick<Revision, 'ref'>,
  kind: HoldKind,
  keys: string[] = [],
  quote = turn.message.text,
): number {
  const { place, user: author } = turn.message;
  return turn.store.holds.raise(place, ref.number, {
    kind,
    quote,
    author,
    at: turn.now(),
    revision: ref.revision,
    keys,
  });
}

export function lift(turn: Turn, { ref }: Revision, holds: Pick<Hold, 'number'>[]): void {
  const { place, user } = turn.message;
  if (holds.length)
    turn.store.holds.clear(
      place,
      ref.number,
      holds.map(({ number }) => number),
      user,
      turn.now(),
    );
}

/** The holds that a revision settles: those about an input that it changes, and an edit whose words it applies. */
export function settledBy(base: Revision, { stated, said }: Body): Hold[] {
  const root = (key: string): string => key.split('.')[0] ?? '';
  const changed = Object.keys({ ...base.stated, ...stated }).filter((key) => !sameValue(stated[key], base.stated[key]));
  const settles = (key: string): boolean => changed.includes(key) || changed.includes(root(key));
  return base.holds.filter(({ kind, keys, quote }) =>
    kind === 'edited' ? quote === said : keys.length > 0 && keys.some(settles),
  );
}

/** Bad news. `causes` are what the reader can say of it, and `revised` is the reply to a change that came with it. */
export function holdFor(turn: Turn, base: Revision, keys: string[], causes: Line[], revised?: Reply): Reply {
  const number = raise(turn, base, 'news', keys);
  const latest = reread(turn, base) ?? base;
  const own = latest.holds.filter((hold) => hold.number === number);
  const lines = [...causes, phrase('holds.what-to-do'), ...(latest.checked ? [phrase('holds.suspended')] : [])];
  const blocks = [
    { type: 'lead' as const, lines: [phrase('holds.stop', { ...base.ref }), ...own.map(holdLine)] },
    ...textBlock(lines),
    ...(revised?.blocks.map((block) => (block.type === 'lead' ? { ...block, type: 'text' as const } : block)) ?? []),
  ];
  const reply = designReply(shownOf(latest), { blocks, actions: holdActions(own), design: latest.ref });
  return { ...reply, changed: base.ref.number };
}

export function askIfItMatters(turn: Turn, base: Revision): Reply {
  const number = raise(turn, base, 'unsure');
  const own = reread(turn, base)?.holds.filter((hold) => hold.number === number) ?? [];
  const matters = sayAction(phrase('holds.matters'), 'it is a problem', { do: 'matters' });
  const reply = brief('question', phrase('holds.is-it', { ...base.ref }));
  const json = { choices: ['it is a problem', `clear hold ${number}`] };
  return {
    ...reply,
    json,
    audience: 'channel',
    actions: [matters, ...holdActions(own)],
    design: base.ref,
    changed: base.ref.number,
  };
}

/** Someone says that a doubtful remark is a problem. It stays a hold, now as bad news in its author's name. */
export function confirmHold(turn: Turn, latest: Revision): Reply {
  const unsure = latest.holds.filter(({ kind }) => kind === 'unsure');
  const [last] = unsure.slice(-1);
  return turn.store.together(() => {
    lift(turn, latest, last ? [last] : []);
    const message = last ? { ...turn.message, text: last.quote, user: last.author } : turn.message;
    return holdFor({ ...turn, message }, latest, [], []);
  });
}

export function clearHold(turn: Turn, latest: Revision, [number]: number[]): Reply {
  const { holds, ref } = latest;
  if (!maySign(turn)) return notSigner();
  const chosen = number === undefined ? holds : holds.filter((hold) => hold.number === number);
  const [first, second] = chosen;
  if (!first) return brief('refusal', phrase('holds.none', { ...ref }));
  if (second)
    return {
      ...brief(
        'question',
        phrase('holds.which', { ...ref, count: holds.length, first: first.number }),
        ...holds.map(holdLine),
      ),
      actions: holdActions(holds),
      design: ref,
    };
  turn.store.together(() => {
    lift(turn, latest, chosen);
    if (turn.pending?.hold === first.number) turn.follow(ref.number);
  });
  const shown = shownOf(reread(turn, latest) ?? latest);
  const cleared: Line = [`${phrase('holds.cleared', { ...ref, list: first.number })} `, { person: turn.message.user }];
  const blocks = [
    { type: 'lead' as const, lines: [cleared, shown.view.answer] },
    ...textBlock([heading(shown), ...shown.holds.map(holdLine)]),
  ];
  return { ...designReply(shown, { blocks, actions: designActions(shown), design: ref }), changed: ref.number };
}
