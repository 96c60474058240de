/** The words that are commands rather than requests. */
import { prompt } from '../prompts.js';
import type { Reply } from './api.js';
import { defaultsCommand } from './defaults.js';
import * as design from './design-commands.js';
import { bare } from './draft.js';
import { helpDoc } from './help.js';
import { historyCommand } from './history.js';
import { aside, brief } from './replies.js';
import type { Turn } from './turn.js';

const N = '(\\d{1,9})';
const DESIGN = '#?(?<design>\\d{1,9})';
const REVISION = '(?:rev(?:ision)?s?\\.? ?|r)';
const OF_DESIGN = `(?: (?:of |for )?${DESIGN})?`;
const GIVE = '(?:(?:show|give|send|get|make)(?: me| us)? )?(?:the |a )?';

/** Each pattern's plain groups are revision numbers. Without a design's number, a command is about the thread's. */
const DESIGN_COMMANDS: [RegExp, design.DesignCommand][] = (
  [
    [`(?:(?:show|open) (?:design )?|design |(?=#))${DESIGN}(?: ${REVISION}${N})?`, design.show],
    [`show(?: ${REVISION}${N})?|${REVISION}${N}|latest`, design.show],
    [`(?:forget|delete) (?:design )?${DESIGN}`, design.forget],
    [
      `(?:why|why that|how come|explain|${GIVE}(?:your )?(?:workings?|calculations?|calcs?|maths?))${OF_DESIGN}`,
      design.working,
    ],
    [
      `(?:${GIVE}(?:all |other |more )?(?:the )?(?:options|alternatives)|what else(?: passes| fits| works)?)${OF_DESIGN}`,
      design.options,
    ],
    [`${GIVE}(?:sketch|drawing|picture|draw it)${OF_DESIGN}`, design.attach('sketch')],
    [`${GIVE}(?:pdf|report|calc(?:ulation)? sheet)${OF_DESIGN}`, design.attach('pdf')],
    [`(?:mark (?:it |this )?(?:as )?checked|sign(?:ed)?[ -](?:it )?off)${OF_DESIGN}`, design.signOff],
    [
      '(?:is (?:it|this|that)|are we) (?:safe|ok|okay|good|fine)(?: to (?:lift|go|use))?(?: (?:it|now|yet))?|can (?:we|i) lift(?: it)?(?: now| yet)?',
      design.status,
    ],
    [`${GIVE}revisions${OF_DESIGN}`, design.revisions],
    ['(?:undo|revert)(?: that| it| the last(?: change)?)?|go back', design.undo],
    [`(?:go back to|back to|revert to|restore) ${REVISION}?(\\d\\d?)`, design.goBack],
    [`compare(?: ${REVISION}?${N}(?:(?: (?:and|with|to|vs\\.?|&)|,)? ${REVISION}?${N})?)?`, design.compare],
  ] satisfies [string, design.DesignCommand][]
).map(([source, run]) => [new RegExp(`^(?:${source})$`), run]);

function designCommand(turn: Turn, match: RegExpExecArray, run: design.DesignCommand): Reply | undefined {
  const { store, message, current } = turn;
  const named = match.groups?.design;
  const latest = named ? store.designs.revision(message.place, Number(named)) : current;
  if (latest)
    return run(
      turn,
      latest,
      match
        .slice(named ? 2 : 1)
        .filter(Boolean)
        .map(Number),
    );
  if (!message.addressed && !named) return undefined;
  return brief(
    'refusal',
    prompt(named ? 'replies.unknown-design' : 'replies.no-design', { number: Number(named) }).text,
  );
}

function cancel(turn: Turn): Reply {
  const { current } = turn;
  turn.follow(current?.ref.number);
  return brief(
    'cancelled',
    `Dropped.${current ? ` #${current.ref.number} stays at revision ${current.ref.revision}.` : ''}`,
  );
}

/** "not a command" when the text should be read as a request; undefined when it is only talk that looks like one. */
export function command(turn: Turn): Reply | undefined | 'not a command' {
  const { text, addressed } = turn.message;
  const typed = bare(text);
  if (
    /^(?:help|examples?|usage)$/.test(typed) ||
    (addressed && /^(?:|\?|hi|hello|hey|help \w+|what can you do)$/.test(typed))
  )
    return aside('help', helpDoc());
  if (typed === 'new' && addressed)
    return brief('help', 'In Slack, /anchor new opens an empty form. Here, a whole new request starts afresh.');
  // "No" drops a change that was only offered, where it answers nothing else.
  const declined =
    /^no(?:pe| thanks)?$/.test(typed) && turn.pending?.asked?.choices?.every((choice) => choice.say === 'yes');
  if (turn.pending && (declined || /^(?:cancel|never ?mind|forget it|stop|undo)$/.test(typed))) return cancel(turn);

  const [, name, rest = ''] =
    /^(?:set |show )?(history|defaults?)\b[: ]*(.*)$/is.exec(text.replace(/^(clear|reset) (defaults)$/i, '$2 $1')) ??
    [];
  if (name) return /^h/i.test(name) ? historyCommand(turn, rest) : defaultsCommand(turn, rest.replace(/^\?$/, ''));

  for (const [pattern, run] of DESIGN_COMMANDS) {
    const match = pattern.exec(typed);
    if (!match) continue;
    // "show 43842" is about a product, unless the channel has that many designs.
    const named = match.groups?.design ?? '';
    if (run === design.show && named.length > 4 && !turn.store.history.find(turn.message.place, Number(named))) break;
    return designCommand(turn, match, run);
  }
  return 'not a command';
}
