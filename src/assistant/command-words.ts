/** The words that are commands rather than requests. */
import type { Command, DesignCommand } from '../core/command.js';
import type { HoldKind } from '../core/reply/hold.js';
import { bare } from './draft.js';
import type { Turn } from './turn.js';

const N = '(\\d{1,9})';
const DESIGN = '#?(?<design>\\d{1,9})';
const REVISION = '(?:rev(?:ision)?s?\\.? ?|r)';
const OF_DESIGN = `(?: (?:of |for )?${DESIGN})?`;
const GIVE = '(?:(?:show|give|send|get|make)(?: me| us)? )?(?:the |a )?';

/** Each pattern's plain groups are revision numbers. */
const PATTERNS: [DesignCommand['do'], string][] = [
  ['show', `(?:(?:show|open) (?:design )?|design |(?=#))${DESIGN}(?: ${REVISION}${N})?`],
  ['show', `show(?: ${REVISION}${N})?|${REVISION}${N}|latest`],
  ['forget', `(?:forget|delete) (?:design )?${DESIGN}`],
  [
    'working',
    `(?:why|why that|how come|explain|${GIVE}(?:your )?(?:workings?|calculations?|calcs?|maths?))${OF_DESIGN}`,
  ],
  ['options', `${GIVE}(?:all |other |more )?(?:the )?(?:options|alternatives)${OF_DESIGN}`],
  ['options', `what else(?: passes| fits| works)?${OF_DESIGN}`],
  ['sketch', `${GIVE}(?:sketch|drawing|picture|draw it)${OF_DESIGN}`],
  ['pdf', `${GIVE}(?:pdf|report|(?:calc(?:ulation)? )?sheet)${OF_DESIGN}`],
  ['signOff', `(?:mark (?:it |this )?(?:as )?checked|sign(?:ed)?[ -](?:it )?off)${OF_DESIGN}`],
  ['status', '(?:is (?:it|this|that)|are we) (?:safe|ok|okay|good|fine)(?: to (?:lift|go|use))?(?: (?:it|now|yet))?'],
  ['status', 'can (?:we|i) lift(?: it)?(?: now| yet)?'],
  ['revisions', `${GIVE}revisions${OF_DESIGN}`],
  [
    'undo',
    '(?:(?:no|nah|nope|actually)[ ,]+)?(?:(?:undo|revert|scrap|scratch)(?: that| it| the last)?(?: change| one)?|(?:go|change it|put it) back)',
  ],
  ['undo', '(?:go |put it |change it )?back (?:to )?(?:how|what|the way) (?:it was|we had)(?: before)?'],
  [
    'goBack',
    '(?:go |put it |change it )?back (?:to )?(?:how it was (?:at the start|originally)|the (?:original|first one|start))',
  ],
  ['clear', `(?:clear|lift|release|remove) (?:the )?hold(?: ${N})?|false alarm`],
  ['matters', "it(?: i|')?s a problem"],
  ['cast', '(?:yes[ ,]+)?already (?:cast|poured|fitted)'],
  ['goBack', `(?:go back to|back to|revert to|restore) ${REVISION}?(\\d\\d?)`],
  ['compare', `compare(?: ${REVISION}?${N}(?:(?: (?:and|with|to|vs\\.?|&)|,)? ${REVISION}?${N})?)?`],
];
const DESIGN_WORDS = PATTERNS.map(([name, source]) => [name, new RegExp(`^(?:${source})$`)] as const);

const [YES, NO] = [/^y(?:es|ep|eah)?(?: it is)?$/, /^no(?:pe| thanks)?$/];
/** Short answers to the question that the newest hold came with. */
const ANSWERS: Partial<Record<HoldKind, [RegExp, DesignCommand['do']][]>> = {
  cast: [
    [YES, 'cast'],
    [NO, 'clear'],
    [/^not (?:yet|(?:cast|poured|fitted)(?: yet)?)$/, 'clear'],
  ],
  unsure: [
    [YES, 'matters'],
    [NO, 'clear'],
    [/^(?:(?:only|just) talk(?:ing)?|ignore it)$/, 'clear'],
  ],
  news: [[/^ignore it$/, 'clear']],
};

export function commandIn({ message, pending, store, current }: Turn): Command | undefined {
  const { text, addressed, place } = message;
  const typed = bare(text);
  const greeting = /^(?:|\?|hi|hello|hey|help \w+|what can you do)$/.test(typed);
  if (/^(?:help|examples?|usage)$/.test(typed) || (addressed && greeting)) return { do: 'help' };
  if (typed === 'new' && addressed) return { do: 'new' };
  // "No" drops a change that was only offered, where it answers nothing else.
  if (NO.test(typed) && pending?.asked?.choices?.every(({ say }) => say === 'yes')) return { do: 'cancel' };
  if (pending && /^(?:cancel|never ?mind|forget it|undo)$/.test(typed)) return { do: 'cancel' };
  if (pending && pending.revises === undefined && typed === 'stop') return { do: 'cancel' };
  const last = pending ? undefined : current?.holds.at(-1);
  const answer = last && ANSWERS[last.kind]?.find(([pattern]) => pattern.test(typed))?.[1];
  if (last && answer) return { do: answer, revisions: [last.number] };

  const [, name, words = ''] =
    /^(?:set |show )?(history|defaults?)\b[: ]*(.*)$/is.exec(text.replace(/^(clear|reset) (defaults)$/i, '$2 $1')) ??
    [];
  if (name) return /^h/i.test(name) ? { do: 'history', words } : { do: 'defaults', words: words.replace(/^\?$/, '') };

  for (const [name, pattern] of DESIGN_WORDS) {
    const match = pattern.exec(typed);
    if (!match) continue;
    const named = match.groups?.design;
    // "show 43842" is about a product, unless the channel has that many designs.
    if (name === 'show' && named && named.length > 4 && !store.history.find(place, Number(named))) break;
    const revisions = match
      .slice(named ? 2 : 1)
      .filter(Boolean)
      .map(Number);
    return { do: name, design: named ? Number(named) : undefined, revisions };
  }
  return undefined;
}
