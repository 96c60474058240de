/** Lines of a reply as mrkdwn texts that each fit one block. */
import { type Line, lineText, type Span } from '../core/index.js';
import { clip, escapeCode, escapeText } from './text.js';

const TEXT_LIMIT = 3000;
/** Escaping makes a character five times as long at most, so a piece always fits a block. */
const PIECE = 500;

/** Breaks long text after a space where it can, and never inside a character. */
function pieces(text: string): string[] {
  return text.length <= PIECE ? [text] : (text.match(/[\s\S]{1,499}(?:\s|$)|[\s\S]{1,500}/gu) ?? []);
}

/** A mark works only when it touches its text, and only within one line. */
const marked = (mark: string, text: string): string => text.replace(/\S(?:.*\S)?/g, (words) => mark + words + mark);

function spanPieces(span: Span, workspaceUrl: string): string[] {
  if (typeof span === 'string') return pieces(span).map(escapeText);
  if ('strong' in span) return pieces(span.strong).map((piece) => marked('*', escapeText(piece)));
  if ('example' in span) return pieces(span.example).map((piece) => marked('`', escapeCode(piece)));
  if ('person' in span)
    return /^[UW][A-Z0-9]+$/.test(span.person.id) ? [`<@${span.person.id}>`] : pieces(span.person.name).map(escapeText);
  if ('time' in span) return [`<!date^${Math.floor(span.time / 1000)}^{date_short} {time}|${lineText([span])}>`];
  const address = new URL(`archives/${span.channel}/p${span.ts.replace('.', '')}`, workspaceUrl);
  return [`<${address.href}|${escapeText(clip(span.label, PIECE))}>`];
}

/** Joins parts into as few texts as the limit allows. */
function pack(parts: string[], separator: string): string[] {
  const texts: string[] = [];
  for (const part of parts) {
    const last = texts.at(-1);
    if (last !== undefined && last.length + separator.length + part.length <= TEXT_LIMIT) {
      texts[texts.length - 1] = last + separator + part;
    } else texts.push(part);
  }
  return texts;
}

/** Splits between lines, and within a line only when it is too long by itself. Slack refuses an empty text. */
export function mrkdwn(lines: Line[], workspaceUrl: string): string[] {
  const rendered: string[] = [];
  for (const line of lines) {
    const parts: string[] = [];
    for (const span of typeof line === 'string' ? [line] : line) parts.push(...spanPieces(span, workspaceUrl));
    rendered.push(...pack(parts, ''));
  }
  return pack(rendered, '\n').filter((text) => text.trim() !== '');
}
