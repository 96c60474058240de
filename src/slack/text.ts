/** Slack's markup: taken off what people send, and kept out of what we send. */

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
  return text.replace(/[&<>*~`]|(?<![\p{L}\p{N}])_/gu, (mark) => ENTITIES[mark] ?? LOOK_ALIKES[mark] ?? mark);
}

/** Shortens a label to a limit of Slack's, and shows that it did. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$|&\w*$/, '')}…`;
}

export function mentions(text: string, userId: string): boolean {
  return text.includes(`<@${userId}>`) || text.includes(`<@${userId}|`);
}

function linkText(target: string, label: string | undefined): string {
  if (target.startsWith('@')) return target;
  if (target.startsWith('#')) return `#${label || target.slice(1)}`;
  if (target.startsWith('!')) return label ?? `@${target.slice(1)}`;
  return label ?? target.replace(/^(?:tel|mailto):/, '');
}

/** What someone typed, without markup or the bot's name. The asterisks of "5*2*0.2" stay, as does an empty first cell. */
export function typedText(text: string, botUserId: string): string {
  return text
    .replace(/<((?:[@#!]|[a-z]+:)[^<>|]*)(?:\|([^<>]*))?>([:,]? ?)/g, (_, target: string, label, after: string) =>
      target === `@${botUserId}` ? '' : linkText(target, label) + after,
    )
    .replaceAll('`', '')
    .replace(/^&gt; /gm, '')
    .replace(/(?<=^|[\s(_])\*(?!\s)([^*\n]+)(?<!\s)\*(?=$|[\s)_.,;:!?])/g, '$1')
    .replace(/(?<=^|[\s(])_(?!\s)([^_\n]+)(?<!\s)_(?=$|[\s).,;:!?])/g, '$1')
    .replace(/&(?:amp|lt|gt);/g, (entity) => CHARACTERS[entity] ?? entity)
    .replaceAll('\u00a0', ' ')
    .replace(/^[ \n]+/, '')
    .trimEnd();
}
