/** Whether a message is a question to answer, and not a request, a look-up, a change, bad news or talk. */
import type { Fact } from '../../core/reading/index.js';
import type { DesignView } from '../../core/reply/view.js';
import type { Reply } from '../api.js';
import type { Evidence } from '../evidence.js';
import type { Intent } from '../intent.js';
import { type Asked, askedIn, questionCues } from './asked.js';

/** How sure the topic must be, to go against each other reading of the words. */
const SURE = { marked: 0.3, alone: 0.45, talk: 0.6, unmarked: 0.65, news: 0.7, entry: 0.75, most: 0.85 };
/** How sure it must be that it is a question at all, where no topic is. */
const SURELY_ASKED = 0.85;
const SURELY_TALK = 0.95;
/** The chance of bad news that a question may have, and that words may have which are not put as one. */
const MOST_NEWS = { marked: 0.5, unmarked: 0.25 };
/** So many inputs are a request, however it is put. */
const REQUEST = 3;
/** A message of more words is not taken for a question unless it is put as one. */
const TERSE = 14;
/** "Is it wind?" has too few words to have a topic beside the value that it names. */
const FEW = 4;

const mayAsk = (text: string): boolean => text.split(' ').length <= TERSE || questionCues(text).has('asking');

/** For a message with no design under discussion. `inputs` are what it gives, apart from products. What the reader has `refused` is refused, unless it was put as a question. */
export function askedAlone(text: string, inputs: Fact[], refused: boolean): Asked | undefined {
  if (inputs.length > REQUEST || (/\d/.test(text) && !mayAsk(text))) return undefined;
  const asked = askedIn(text);
  const marked = asked.cues.has('asking');
  if (refused && !marked) return undefined;
  if (/\d/.test(text) && inputs.some(({ measured }) => measured))
    return marked && asked.chance > SURE.most ? asked : undefined;
  if (!asked.topics.length)
    return marked && asked.question > (inputs.length ? SURELY_ASKED : SURE.marked) ? asked : undefined;
  return asked.chance > (marked && inputs.length < REQUEST ? SURE.marked : SURE.alone) ? asked : undefined;
}

/** Topics on which to say that something has happened is bad news. */
const TROUBLES = [
  ...[
    'weld',
    'alter',
    'damaged',
    'bars-optional',
    'pull-bar',
    'wet-set',
    'tolerance',
    'mixing',
    'hook-in',
    'reuse',
    'other-use',
  ],
  ...[
    'bad-hole',
    'drill-method',
    'clean',
    'cracked-concrete',
    'cracking',
    'timber-condition',
    'interlayer',
    'nails',
    'nail-pattern',
  ],
];

/** "Is it ok that we left the mesh out?" */
export const letsSlip = (text: string): boolean =>
  questionCues(text).has('happened') &&
  questionCues(text).has('asking') &&
  askedIn(text).topics.some((topic) => TROUBLES.includes(topic));

/** Bad news is never answered away. */
function soundsBad({ kind, news }: Intent, { whole, parts, cues, shaken }: Evidence, asked: Asked): boolean {
  const most = asked.cues.has('asking') ? MOST_NEWS.marked : MOST_NEWS.unmarked;
  const calm = [whole, ...(parts.length > 1 ? parts : [])].every(({ hold }) => hold < most);
  if (kind !== 'news' && !news) return !calm && kind !== 'question';
  return shaken || cues.has('report') || asked.cues.has('happened') || asked.chance < SURE.news || !calm;
}

/** "Can we weld the pins in this wall?" names these, and proposes neither. */
const ONLY_NAMED = ['system', 'element', 'member'];

const WITH_UNIT = /\d ?(?:x ?\d|mm|m|t|kn|mpa|°|deg|thick|long|wide|high)\b/i;

/** A value that is measured, supposed or told beside the question is a change, and so may a figure be that was not read. */
function mayChange({ kind }: Intent, { text, fresh, figured, cues, parts, reading }: Evidence, asked: Asked): boolean {
  const marked = asked.cues.has('asking');
  // A bare "stainless" asks for it, and is refused if it can't be had.
  if (!marked && kind !== 'question' && reading.doubts.some((doubt) => doubt.kind === 'refusal')) return true;
  if (marked && asked.topics.includes('order') && !WITH_UNIT.test(text)) return false;
  if (asked.cues.has('inquiring') && parts.length < 2 && !/\d/.test(text) && asked.chance > SURE.alone) return false;
  const proposed = fresh.some((key) => !ONLY_NAMED.includes(key));
  if (!proposed && cues.has('requesting') && !/\d/.test(text)) return false;
  if (kind === 'change' && fresh.length && (!text.endsWith('?') || asked.topics.includes('status'))) return true;
  const told = parts.length > 1 && (kind !== 'question' || parts.some(({ change }) => change > SURE.alone));
  const numbered = /(?<![\p{L}\d])\d/u.test(text) && !reading.changes.product && !text.endsWith('?');
  if (kind !== 'question' && (numbered || (!marked && told))) return true;
  if (cues.has('what-if') && reading.facts.some(({ key, measured }) => measured && key !== 'product')) return true;
  if (proposed && (cues.has('what-if') || asked.cues.has('able') || told || !marked || text.split(' ').length < FEW))
    return true;
  return figured && /\d/.test(text) && asked.chance < (kind === 'question' ? SURE.talk : SURE.most);
}

export function askedInThread(intent: Intent, evidence: Evidence, view?: DesignView): Asked | undefined {
  const { text, differs, toColleague, cues, whole } = evidence;
  if (intent.kind !== 'question' && !mayAsk(text)) return undefined;
  const asked = askedIn(text, view);
  if (soundsBad(intent, evidence, asked) || mayChange(intent, evidence, asked)) return undefined;
  const above = (bar: number): Asked | undefined => (asked.chance > bar ? asked : undefined);
  if (differs && cues.has('what-if') && !asked.cues.has('inquiring')) return above(SURE.entry);
  if (intent.kind === 'question') return asked.question > SURELY_ASKED ? asked : above(differs ? SURE.marked : 0);
  if (!asked.cues.has('asking')) return above(intent.kind === 'talk' || differs ? SURE.most : SURE.unmarked);
  if (intent.kind === 'talk' && asked.cues.has('errand')) return undefined;
  if (intent.kind === 'talk') return above(toColleague || whole.talk > SURELY_TALK ? SURE.most : SURE.talk);
  return above(differs ? SURE.alone : SURE.marked);
}

/** For a question that came with a change, to be answered once that is made. */
export function askedBeside(text: string, view: DesignView): Asked | undefined {
  const last = text
    .split(/[,.;!]+\s+|\s+(?:so|and|-)\s+/i)
    .slice(1)
    .at(-1);
  const asked = last && questionCues(last).has('asking') ? askedIn(last, view) : undefined;
  return asked && asked.chance > SURE.talk && !asked.topics.includes('status') ? asked : undefined;
}

/** A product's entry is the answer to the first of these, and holds the answer to the second. */
const IS_ENTRY = ['product', 'order', 'count', 'inputs', 'alternatives'];
const IN_ENTRY = ['capacity', 'most', 'size', 'names', 'range', 'finish'];
/** A list of more is a whole family, which nobody asked to see.  */
const MOST_PRODUCTS = 30;

/** `whole` says that the look-up made use of every word. */
export function outranksLookUp(
  { text, topics, chance, question, cues }: Asked,
  { kind, json }: Reply,
  whole: boolean,
): boolean {
  const [topic = ''] = topics;
  if (kind !== 'product') return topics.length > 0;
  const family = Array.isArray(json.products) && json.products.length > MOST_PRODUCTS;
  if (family && !whole && question > (cues.has('asking') ? SURE.marked : SURE.entry) && !IS_ENTRY.includes(topic))
    return true;
  if (!topic) return false;
  // "Do they come in stainless?" wants a yes or a no, and not all that do.
  if (family && topic === 'finish' && cues.has('permission')) return true;
  if (IS_ENTRY.includes(topic) || (whole && IN_ENTRY.includes(topic))) return false;
  if (family || !(whole || IN_ENTRY.includes(topic)))
    return chance > (!whole && cues.has('inquiring') ? SURE.marked : SURE.alone);
  return chance > (text.split(' ').length <= FEW ? SURE.most : SURE.news);
}

/** A question that names products also gives them, as a look-up of its words would. */
export const withProducts = (answer: Reply, found: Reply | undefined): Reply =>
  found?.kind === 'product' ? { ...answer, json: { ...answer.json, ...found.json } } : answer;
