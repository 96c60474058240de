/** Help and the App Home, from prompts/help.txt. */

import { textBlock } from '../core/reply/design.js';
import type { Block, Doc, Line, Person } from '../core/reply/document.js';
import { phrase, promptFile } from '../prompts.js';
import type { Store } from '../store/store.js';
import { summaryLines } from './history.js';

const RECENT_DESIGNS = 10;

const withExamples = (line: string): Line =>
  line.split('`').flatMap((part, i) => (part ? [i % 2 ? { example: part } : part] : []));

export function helpDoc(): Doc {
  const blocks = [...promptFile('help')].map(([name, { text }]): Block => {
    const [title, ...lines] = text.split('\n');
    return name === 'intro'
      ? { type: 'lead', lines: text.split('\n') }
      : { type: 'text', title, lines: lines.map(withExamples) };
  });
  return { blocks, actions: [] };
}

export function homeDoc(store: Store, workspace: string, user: Person): Doc {
  const recent = store.history.recent(workspace, user.id, RECENT_DESIGNS).flatMap(summaryLines);
  const [intro, ...examples] = helpDoc().blocks;
  const yours = textBlock(recent.length ? recent : [phrase('history.none-yet')], phrase('history.yours'));
  return { blocks: [...(intro ? [intro] : []), ...yours, ...examples], actions: [] };
}
