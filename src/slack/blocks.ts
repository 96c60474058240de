/** A reply as Block Kit, laid out for a phone. */
import type { types } from '@slack/bolt';
import { type Block, type Doc, type Line, leadText, phrase, type Row } from '../core/index.js';
import { button } from './buttons.js';
import { mrkdwn } from './mrkdwn.js';
import { clip, escapeText } from './text.js';

/** One Slack message. */
export interface Page {
  text: string;
  blocks: types.KnownBlock[];
}

/** Slack allows 50. One is kept for a closing note. */
const BLOCKS_A_PAGE = 49;
/** Slack also refuses blocks that are too long in all (msg_blocks_too_long), at a size that it does not publish. */
const CHARACTERS_A_PAGE = 12_000;
/** The most that a button takes beside its value. */
const BUTTON_CHARACTERS = 200;
const BUTTONS_A_BLOCK = 25;
/** Three lines on a phone. More than that is harder to read in bold. */
const HEADLINE_LENGTH = 120;

function section(text: string): types.SectionBlock {
  // Without `expand`, a phone folds the end of a section behind "Show more".
  return { type: 'section', text: { type: 'mrkdwn', text, verbatim: true }, expand: true };
}

function context(text: string): types.ContextBlock {
  return { type: 'context', elements: [{ type: 'mrkdwn', text, verbatim: true }] };
}

/** Columns do not survive a phone's width, so a row is its result, with the arithmetic on a line below. */
function rowLines({ label, detail, value, flag }: Row): Line[] {
  const result: Line = [`${label}  `, { strong: value }, flag ? `  ← ${flag}` : ''];
  return detail ? [result, `↳ ${detail}`] : [result];
}

function contentBlocks(block: Block, workspaceUrl: string): types.KnownBlock[] {
  const lines = block.type === 'table' ? block.rows.flatMap(rowLines) : block.lines;
  const title: Line[] = 'title' in block && block.title ? [[{ strong: block.title }]] : [];
  return mrkdwn([...title, ...lines], workspaceUrl).map((text) => (block.type === 'note' ? context : section)(text));
}

/** Above a longer reply, a last line of the lead that is no sentence is the answer or the title, and is made bold. */
function withHeadline(blocks: Block[]): Block[] {
  const [lead, ...rest] = blocks;
  if (lead?.type !== 'lead' || rest.length === 0) return blocks;
  const last = lead.lines.at(-1);
  if (typeof last !== 'string' || last.endsWith('.')) return blocks;
  // Of a long answer only the first clause is bold.
  const end = last.length > HEADLINE_LENGTH ? last.indexOf(' · ') : last.length;
  if (end < 0 || end > HEADLINE_LENGTH) return blocks;
  return [{ ...lead, lines: lead.lines.with(-1, [{ strong: last.slice(0, end) }, last.slice(end)]) }, ...rest];
}

function actionBlocks(doc: Doc, workspaceUrl: string, thread?: string): types.KnownBlock[] {
  const blocks: types.KnownBlock[] = [];
  const buttons: types.Button[] = [];
  for (const [index, action] of doc.actions.entries()) {
    const element = button(action, index, doc.design, thread);
    if (element) buttons.push(element);
    else if (action.type === 'say') {
      const line: Line = [`${phrase('slack.say', { label: action.label })} `, { example: action.text }];
      blocks.push(...contentBlocks({ type: 'note', lines: [line] }, workspaceUrl));
    }
  }
  while (buttons.length > 0) blocks.push({ type: 'actions', elements: buttons.splice(0, BUTTONS_A_BLOCK) });
  return blocks;
}

function size(block: types.KnownBlock): number {
  if (block.type === 'section') return block.text?.text.length ?? 0;
  if (block.type !== 'actions') return JSON.stringify(block).length;
  return block.elements.reduce(
    (sum, element) => sum + BUTTON_CHARACTERS + (('value' in element && element.value?.length) || 0),
    0,
  );
}

/** As many messages as the reply needs: nearly always one. `thread` is for the buttons of an ephemeral message. */
export function pages(doc: Doc, workspaceUrl: string, thread?: string): [Page, ...Page[]] {
  let page: Page = { text: clip(escapeText(leadText(doc)), 3000), blocks: [] };
  const all: [Page, ...Page[]] = [page];
  let characters = 0;
  const content = withHeadline(doc.blocks).flatMap((block) => contentBlocks(block, workspaceUrl));
  for (const block of [...content, ...actionBlocks(doc, workspaceUrl, thread)]) {
    const added = size(block);
    if (page.blocks.length === BLOCKS_A_PAGE || (characters > 0 && characters + added > CHARACTERS_A_PAGE)) {
      page = { text: phrase('slack.continued', { part: all.length + 1 }), blocks: [] };
      all.push(page);
      characters = 0;
    }
    page.blocks.push(block);
    characters += added;
  }
  return all;
}

/** For where there is room for one message only. `rest` says how to see what did not fit. */
export function singlePage(doc: Doc, workspaceUrl: string, rest: string): Page {
  const [first, ...others] = pages(doc, workspaceUrl);
  return others.length === 0 ? first : { ...first, blocks: [...first.blocks, context(escapeText(rest))] };
}

/** A reply of the Slack layer's own. */
export const notice = (...lines: Line[]): Doc => ({ blocks: [{ type: 'lead', lines }], actions: [] });

export function withNote<T extends Doc>(doc: T, line: Line): T {
  return { ...doc, blocks: [...doc.blocks, { type: 'note', lines: [line] }] };
}
