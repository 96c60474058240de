/** Slack's markup: taken off what people send, and kept out of what we send. */
import { withoutEmoji } from './emoji.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
/** mrkdwn has no escape for its own marks, so they become look-alikes. A struck-out "~5 t~" would change a meaning. */
const LOOK_ALIKES: Record<string, string> = { '*': '∗', '~': '∼', '`': 'ˋ', _: 'ˍ' };

/** For text inside a code span, where only a backtick has a meaning. */
export function escapeCode(text: string): string {
  return text.replace(/[&<>`]/g, (mark) => ENTITIES[mark] ?? LOOK_ALIKES[mark] ?? mark);
}

/** An underscore within a word (k_mod) starts no italics, and stays. */
export function escapeText(text: string): string {
  return text.replace(/[&<>*~`]|_(?<![\p{L}\p{N}]_)/gu, (mark) => ENTITIES[mark] ?? LOOK_ALIKES[mark] ?? mark);
}

/** Shortens a label to a limit of Slack's, and shows that it did. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$|&\w*$/, '')}…`;
}

export function mentions(text: string, userId: string): boolean {
  return text.includes(`<@${userId}>`) || text.includes(`<@${userId}|`);
}

/** A name that the reader passes over whole. Of any other, such as "200-series", it might read a part. */
const PLAIN_NAME = /^[a-z][\w.-]*\w$/i;

/** A person, a group or a channel as one word that is no input. Undefined for a link or a date. */
function mentionText(target: string, label = ''): string | undefined {
  if (target.startsWith('@')) return target;
  if (target.startsWith('#')) return PLAIN_NAME.test(label) ? `#${label}` : target;
  if (target.startsWith('!') && !target.startsWith('!date')) return `@${target.slice(1).replace('subteam^', '')}`;
  return undefined;
}

function withoutLinks(text: string, botUserId: string): string {
  const link = /<((?:[@#!]|[a-z]+:)[^<>|]*)(?:\|([^<>]*))?>([:,]? ?)/g;
  return text.replace(link, (whole, target: string, label: string | undefined, after: string, at: number) => {
    if (target === `@${botUserId}`) return '';
    const mention = mentionText(target, label);
    if (!mention) return (label ?? target.replace(/^(?:tel|mailto):/, '')) + after;
    const [before, next] = [text[at - 1] ?? '', text[at + whole.length] ?? ''];
    return `${/\S/.test(before) ? ' ' : ''}${mention}${after || (/\w/.test(next) ? ' ' : '')}`;
  });
}

/** Code is matched so as to be kept: nothing in it is struck out. */
const CODE_OR_STRUCK = /(```.*?```|`[^`\n]+`)|(?<=^|[\s(*_=,;:])~(?!\s)[^~\n]+(?<!\s)~(?=$|[\s)*_.,;:!?]) ?/gs;

/**
 * What someone typed, without markup, struck-out words, emoji or the bot's name.
 * The asterisks of "5*2*0.2" stay, as does an empty first cell.
 */
export function typedText(text: string, botUserId: string): string {
  return withoutEmoji(withoutLinks(text.replace(CODE_OR_STRUCK, '$1'), botUserId))
    .replaceAll('`', '')
    .replace(/^&gt; /gm, '')
    .replace(/(?<=^|[\s(_])\*(?!\s)([^*\n]+)(?<!\s)\*(?=$|[\s)_.,;:!?])/g, '$1')
    .replace(/(?<=^|[\s(])_(?!\s)([^_\n]+)(?<!\s)_(?=$|[\s).,;:!?])/g, '$1')
    .replace(/&(?:amp|lt|gt);/g, (entity) => CHARACTERS[entity] ?? entity)
    .replaceAll('\u00a0', ' ')
    .replace(/^[ \n]+/, '')
    .trimEnd();
}
