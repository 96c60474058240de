/** The reply to a question. It gives the fact and then its source, and changes nothing. */
import { sayAction } from '../../core/reply/design.js';
import type { Block, Line } from '../../core/reply/document.js';
import { lineText, plainText } from '../../core/reply/plain.js';
import { phrase } from '../../prompts.js';
import type { Reply } from '../api.js';
import type { Turn } from '../turn.js';
import type { Asked } from './asked.js';
import { answersTo, makerFor, type Said, titleOf } from './find.js';

export { askedAbout, askedIn } from './asked.js';
export { askedAlone, askedBeside, askedInThread, letsSlip, outranksLookUp, withProducts } from './routing.js';

const LONGEST = 700;

type Part = Said & { topic: string };

/** `brief` names the documents without their sections. */
function blocksOf(lines: Line[], parts: Part[], brief: boolean): Block[] {
  const all = parts.flatMap(({ source }) => (source && brief ? source.replace(/,.*/, '') : source) ?? []);
  const sources = [...new Set(all)].join('; ');
  return [
    { type: 'lead', lines },
    ...(sources ? [{ type: 'note' as const, lines: [phrase('answers.source', { sources })] }] : []),
  ];
}

const lengthOf = (blocks: Block[]): number => plainText({ blocks, actions: [] }).length;

/** As many of the parts as fit, and always the first. What is left out is said to be. */
function fitted(before: Line[], parts: Part[], after: Line[]): { blocks: Block[]; kept: Part[] } {
  for (let count = parts.length; ; count--) {
    const kept = parts.slice(0, count);
    const lost = parts.some(({ topic }) => !kept.some((part) => part.topic === topic));
    const more = parts.slice(count).some(({ spare }) => !spare)
      ? [phrase(lost ? 'answers.more-topics' : 'answers.more-products')]
      : [];
    const lines = [...before, ...kept.map(({ line }) => line), ...more, ...after];
    const [full, brief] = [blocksOf(lines, kept, false), blocksOf(lines, kept, true)];
    if (lengthOf(full) <= LONGEST) return { blocks: full, kept };
    if (lengthOf(brief) <= LONGEST || count === 1) return { blocks: brief, kept };
  }
}

/** `unused` are the words for inputs that the question names and the design does not have. */
export function answerReply(turn: Turn, asked: Asked, unused = ''): Reply {
  const { current, message } = turn;
  const held = current?.holds.length ? [phrase('holds.stop', { ...current.ref })] : [];
  const each = asked.topics.map((topic) => answersTo(turn, topic, asked).map((said) => ({ ...said, topic })));
  // Each topic gets its first answer before any gets a second.
  const all = [...each.flatMap((said) => said.slice(0, 1)), ...each.flatMap((said) => said.slice(1))];
  const repeats = (a: Part, b: Part): boolean =>
    lineText(a.line).includes(lineText(b.line)) || lineText(b.line).includes(lineText(a.line));
  const parts = all.filter((part, i) => all.findIndex((other) => repeats(part, other)) === i);
  const list = asked.nearest.map((topic) => `“${titleOf(topic)}”`).join(', ');
  const { blocks, kept } = parts.length
    ? fitted(
        held,
        parts,
        unused && parts.some(({ ofDesign }) => ofDesign) ? [phrase('answers.as-it-stands', { words: unused })] : [],
      )
    : {
        blocks: blocksOf([...held, phrase('answers.not-found', { maker: makerFor(turn, asked), list })], [], false),
        kept: [],
      };
  const topicsOf = (some: Part[]): string[] => [...new Set(some.map(({ topic }) => topic))];
  const topics = topicsOf(kept);
  const offered = parts.length ? topicsOf(parts).filter((topic) => !topics.includes(topic)) : asked.nearest;
  const words = asked.text.slice(0, 300);
  return {
    kind: 'answer',
    audience: message.thread ? 'channel' : 'asker',
    blocks,
    actions: offered.map((topic) => sayAction(titleOf(topic), titleOf(topic), { do: 'answer', topic, words })),
    design: current?.ref,
    json: { topics, choices: offered.length ? offered.map(titleOf) : undefined },
  };
}
