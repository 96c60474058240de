/** Carries out a command. */
import type { Command, DesignCommand } from '../core/command.js';
import { phrase } from '../prompts.js';
import { RANGES } from '../ranges/index.js';
import { answerReply, askedAbout } from './answers/index.js';
import type { Reply } from './api.js';
import { defaultsCommand } from './defaults.js';
import { DESIGN_COMMANDS } from './design-commands.js';
import { tapped } from './follow-up.js';
import { helpDoc } from './help.js';
import { historyCommand } from './history.js';
import { lift, maySign, notSigner } from './holds.js';
import { orderCommand } from './jobs/order.js';
import { lookUp } from './look-up.js';
import { aside, brief, stays } from './replies.js';
import { request } from './request.js';
import { aboutStock } from './stock/index.js';
import type { Turn } from './turn.js';

function aboutDesign(turn: Turn, { do: name, design, revisions = [] }: DesignCommand): Reply | undefined {
  const { store, message, current } = turn;
  const latest = design === undefined ? current : store.designs.revision(message.place, design);
  if (latest) return DESIGN_COMMANDS[name](turn, latest, revisions);
  if (design !== undefined) return brief('refusal', phrase('replies.unknown-design', { number: design }));
  return message.addressed ? brief('refusal', phrase('replies.no-design')) : undefined;
}

function cancel(turn: Turn): Reply {
  const { current, follow, pending } = turn;
  if (current && pending?.hold !== undefined) {
    if (!maySign(turn)) return notSigner();
    lift(turn, current, [{ number: pending.hold }]);
  }
  follow(current?.ref.number);
  const reply = brief('cancelled', [phrase('replies.dropped'), ...(current ? [`${stays(current)}.`] : [])].join(' '));
  return { ...reply, changed: pending?.hold === undefined ? undefined : current?.ref.number };
}

/** Undefined when it was only talk that looks like a command. */
export function obey(turn: Turn, command: Command): Reply | undefined {
  switch (command.do) {
    case 'help':
      return aside('help', helpDoc());
    case 'new':
      return brief('help', phrase('replies.new'));
    case 'cancel':
      return cancel(turn);
    case 'history':
      return historyCommand(turn, command.words, command.page);
    case 'defaults':
      return defaultsCommand(turn, command.words);
    case 'answer':
      return answerReply(turn, askedAbout(command.topic, command.words));
    case 'stock':
      return aboutStock(turn, command.words);
    case 'order':
      return orderCommand(turn, command.words);
    case 'lookUp':
      return lookUp(command.words, RANGES[0], false);
    case 'change':
    case 'choose':
      // Once its question or design is gone, a button has only its words.
      return tapped(turn, command) ?? request(turn);
    default:
      return aboutDesign(turn, command);
  }
}
