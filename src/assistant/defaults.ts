/** A channel's defaults: how this plant works, unless a request says otherwise. */

import { isDoubt } from '../core/doubt.js';
import { applyChanges, show, type Values, wordsFor } from '../core/inputs.js';
import type { Range } from '../core/range.js';
import { type Reading, read } from '../core/reading/index.js';
import type { Line } from '../core/reply/document.js';
import { phrase } from '../prompts.js';
import { pickRange, RANGES } from '../ranges/index.js';
import type { Reply } from './api.js';
import { designFrom } from './calculate.js';
import { brief, doubtReply } from './replies.js';
import type { Turn } from './turn.js';

const EXAMPLE = { example: 'defaults oiled steel 25 MPa beta 15' };

function listing(defaults: Record<string, Values>): Line[] {
  return RANGES.flatMap(({ kind, name, grammar: { fields } }): Line[] => {
    const texts = Object.entries(defaults[kind] ?? {}).flatMap(([key, value]) =>
      fields[key] ? [show(fields[key], value)] : [],
    );
    return texts.length ? [[{ strong: `${name}:` }, ` ${texts.join(', ')}`]] : [];
  });
}

function announce(turn: Turn, id: string, defaults: Record<string, Values>, notes: string[] = []): Reply {
  turn.store.channels.setDefaults(turn.message.place, defaults);
  const lead: Line = [{ person: turn.message.user }, ` ${phrase(id)}`];
  const reply = brief('defaults', lead, ...listing(defaults), ...notes, phrase('defaults.scope'));
  return { ...reply, audience: 'channel', json: { defaults } };
}

/** A design to try defaults on: the range's example, less whatever a default could give. */
function sampleOf({ example, grammar }: Range): Values {
  const own = Object.entries(read(example, grammar).changes).filter(([key]) => !grammar.fields[key]?.defaultable);
  return applyChanges(grammar.fields, {}, Object.fromEntries(own));
}

/** The range that the words name, or else the first that can read them all. */
function readDefaults(text: string): { range: Range; reading: Reading } {
  const picked = pickRange(text);
  const readFor = (range: Range) => ({ range, reading: read(text, range.grammar, sampleOf(range)) });
  const own = readFor(picked.range);
  const clean = ({ reading }: typeof own): boolean => !reading.doubts.length && !reading.ignored.length;
  if (picked.claim > 1 || clean(own)) return own;
  return RANGES.map(readFor).find(clean) ?? own;
}

function set(turn: Turn, text: string, defaults: Record<string, Values>): Reply | undefined {
  const { range, reading } = readDefaults(text);
  const { fields } = range.grammar;
  const entries = Object.entries(reading.changes);
  if (!turn.message.addressed && (!reading.facts.length || reading.ignored.length)) return undefined;
  const [doubt] = reading.doubts;
  if (doubt) return doubtReply({ ...doubt, choices: [] }, [phrase('defaults.again')]);
  if (reading.ignored.length || !entries.length) {
    return brief('question', phrase('defaults.unknown', { words: reading.ignored.join(' ') || text }), [
      `${phrase('card.example')} `,
      EXAMPLE,
    ]);
  }
  // A word that only names the range ("defaults hold-down C30") is no default itself.
  const namesRange = (key: string, value: unknown): boolean =>
    entries.length > 1 && Boolean(fields[key]?.selects) && key !== 'product' && value !== null;
  const unfit = entries.filter(
    ([key, value]) => value !== null && !fields[key]?.defaultable && !namesRange(key, value),
  );
  if (unfit.length)
    return brief('refusal', phrase('defaults.unfit', { words: wordsFor(fields, Object.fromEntries(unfit)) }));

  const own = applyChanges(
    fields,
    defaults[range.kind] ?? {},
    Object.fromEntries(entries.filter(([key]) => fields[key]?.defaultable)),
  );

  const trial = designFrom(range, sampleOf(range), own);
  if (isDoubt(trial) && trial.kind === 'refusal')
    return doubtReply({ ...trial, choices: [], example: undefined }, [phrase('defaults.unchanged')]);

  const next = { ...defaults, [range.kind]: own };
  const { sketch } = reading.changes;
  if (typeof sketch === 'boolean') for (const { kind } of RANGES) next[kind] = { ...next[kind], sketch };
  return announce(turn, 'defaults.changed', next, reading.notes);
}

export function defaultsCommand(turn: Turn, text: string): Reply | undefined {
  const defaults = turn.store.channels.defaults(turn.message.place);
  const lines = listing(defaults);
  const clearing = /^(?:clear|reset|remove|delete|none|off)(?: all)?[.!]?$/i.test(text);
  if (text && !clearing) return set(turn, text, defaults);
  if (!lines.length)
    return {
      ...brief('defaults', phrase('defaults.none'), [`${phrase('defaults.set-some')} `, EXAMPLE]),
      json: { defaults },
    };
  if (clearing) return announce(turn, 'defaults.cleared', {});
  return {
    ...brief('defaults', phrase('defaults.title'), ...lines, [
      { example: 'defaults clear' },
      ` ${phrase('defaults.removes')}`,
    ]),
    json: { defaults },
  };
}
