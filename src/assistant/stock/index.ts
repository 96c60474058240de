/** A message about stock: a command for the channel's list, or news for the design under discussion. */
import type { Range } from '../../core/range.js';
import { read, readReply } from '../../core/reading/index.js';
import { phrase } from '../../prompts.js';
import { pickRange, rangeOf } from '../../ranges/index.js';
import type { Revision } from '../../store/records.js';
import type { Reply } from '../api.js';
import { notesOf } from '../draft.js';
import { isLikelyChange, isLikelyNews } from '../intent.js';
import { brief } from '../replies.js';
import type { Turn } from '../turn.js';
import { listed } from './goods.js';
import {
  askStock,
  changeStock,
  type StockChange,
  showStock,
  stockAction,
  stockOf,
  unknownLines,
  unknownWords,
} from './list.js';
import { onHand } from './on-hand.js';
import { type Beside, pointedAt, takeOut } from './shortage.js';
import { type Named, type StockTalk, stockTalk } from './words.js';

const CHANGES: Record<string, StockChange> = {
  setting: 'set',
  'only-stocking': 'set',
  stocking: 'add',
  having: 'add',
  adding: 'add',
  removing: 'remove',
  'not-stocking': 'remove',
  clearing: 'clear',
};
/** More words than this that are no products make it something other than a command. */
const SHORT = 5;
const SHORTAGES = ['lacking', 'excluding'];
const HOLDINGS = ['having', 'only-stocking'];

/** What comes with a shortage, unless it may be bad news: "…, so we used shorter ones". That is for the listener. */
function besideShortage({ rest, cues }: StockTalk, { grammar }: Range, base: Revision): Beside | undefined {
  if (!rest) return { changes: {}, notes: [] };
  if (cues.has('improvising') || cues.has('continued')) return undefined;
  const reading = readReply(rest, grammar, base.stated);
  const changing = Object.keys(reading.changes).length > 0;
  const plain = changing
    ? !reading.ignored.length && (isLikelyChange(rest) || !isLikelyNews(rest))
    : !isLikelyNews(rest);
  // A date or a remark beside it gives nothing, and is listed back.
  const settled = reading.doubts.every(({ unread, alarm }) => !changing && unread !== undefined && !alarm);
  const ignored = reading.doubts.length ? [rest] : reading.ignored;
  return plain && settled ? { changes: reading.changes, notes: notesOf({ ...reading, ignored }) } : undefined;
}

function inDesign(turn: Turn, base: Revision, talk: StockTalk): Reply | undefined {
  const range = rangeOf(base.view.kind);
  const of = (verbs: string[]) => talk.statements.filter(({ verb }) => verbs.includes(verb));
  const [shortages, holdings] = [of([...SHORTAGES, 'not-stocking']), of(HOLDINGS)];
  const held = holdings.flatMap(({ products }) => products);
  // "No W12 left" is about a mark, and "we only have 20000" about anything.
  const isOurs = ({ range, name }: Named): boolean => range !== undefined || (!held.length && /^\d+$/.test(name));
  if (!talk.statements.every(({ products }) => products.every(isOurs))) return undefined;
  if (shortages.length + holdings.length < talk.statements.length) return undefined;
  if (!shortages.length) return held.length && !talk.rest ? onHand(turn, range, base, held) : undefined;

  const beside = besideShortage(talk, range, base);
  // "None left" and "those" may be of something else that was named before them.
  if (!beside || (talk.cues.has('preceded') && shortages.some(({ products }) => !products.length))) return undefined;
  const names = shortages.flatMap(({ products }) =>
    products.length ? products : pointedAt(range, base, turn.message.text),
  );
  const reply = takeOut(turn, range, base, names, beside);
  const latest =
    held.length && reply.changed ? turn.store.designs.revision(turn.message.place, base.ref.number) : undefined;
  if (!latest) return reply;
  const { blocks, actions } = onHand(turn, range, latest, held);
  const lines = blocks.flatMap((block) => ('lines' in block ? block.lines : [])).slice(0, -1);
  return { ...reply, blocks: [...reply.blocks, { type: 'text', lines }], actions: [...actions, ...reply.actions] };
}

/** A shortage is never taken for a change to the list: it may be over by tomorrow. */
function withoutDesign(turn: Turn, names: Named[]): Reply | undefined {
  const [unknown, ...others] = unknownLines(names);
  if (unknown) return brief('question', unknown, ...others);
  if (!names[0]) return undefined;
  const list = listed(
    names.map(({ name }) => name),
    4,
  );
  const kept = stockOf(turn).filter((name) => names.some(({ products }) => products.includes(name)));
  const reply = brief('question', phrase('stock.no-design', { list, first: names[0].name }), phrase('stock.unchanged'));
  return { ...reply, actions: stockAction('remove', kept) };
}

/** "T-050-0240 is six weeks away, any alternative?": whatever the reason, the design's own product is not wanted. */
function replaced(turn: Turn, range: Range, base: Revision, { named, cues, rest }: StockTalk): Reply | undefined {
  const { text } = turn.message;
  const [own] = pointedAt(range, base, text);
  if (!own || !cues.has('replacing') || cues.has('improvising') || isLikelyNews(rest)) return undefined;
  const isOwn = ({ products }: Named): boolean => products.some((name) => own.products.includes(name));
  // People leave the letters off: "the 075-0140s".
  const meant = named.length ? named.every(isOwn) : text.includes(own.name.replace(/^\D+/, ''));
  const reading = readReply(rest, range.grammar, base.stated);
  const more = reading.facts.some(({ key, measured }) => measured && !range.grammar.fields[key]?.selects);
  if (!meant || more || reading.doubts.some(({ alarm }) => alarm)) return undefined;
  return takeOut(turn, range, base, [own], { changes: {}, notes: notesOf({ notes: [], ignored: rest ? [rest] : [] }) });
}

/** People call the design's product by one figure of its name: "the 140s", "the 75s". */
function withOwnName(range: Range, base: Revision, text: string): string {
  return text.replace(/(?<![\w.-])(\d{2,4})'?s\b/gi, (whole, figure: string) => {
    const [own] = pointedAt(range, base, text);
    return own?.name.match(/\d+/g)?.some((each) => Number(each) === Number(figure)) ? own.name : whole;
  });
}

function isRequest(text: string): boolean {
  const { grammar } = pickRange(text).range;
  return grammar.isWhole(read(text, grammar).sheet);
}

/** Undefined when the words are about something else. */
export function aboutStock(turn: Turn, text = turn.message.text): Reply | undefined {
  const { message, pending, current } = turn;
  // A request that waits for an answer reads "not T-075-0140" itself.
  const begun = pending !== undefined && pending.revises === undefined;
  const base = begun ? undefined : current;
  if (!message.addressed && !base) return undefined;
  const range = base && rangeOf(base.view.kind);
  const talk = stockTalk(base && range ? withOwnName(range, base, text) : text, range);
  const swapped = talk && base && range && !talk.statements.length ? replaced(turn, range, base, talk) : undefined;
  if (swapped) return swapped;
  if (!talk || (!talk.statements.length && !talk.cues.has('commanding')) || (talk.rest && isRequest(text)))
    return undefined;
  const { statements, rest } = talk;
  const [{ verb = '' } = {}] = statements;
  const commanded = verb === 'only-stocking' && message.addressed && statements.length === 1;
  const own = base && !commanded ? inDesign(turn, base, talk) : undefined;
  if (own) return own;

  const names = statements.flatMap(({ products }) => products);
  const telling = verb === 'having' || SHORTAGES.includes(verb);
  if (rest) {
    const meant = verb ? ['setting', 'adding', 'removing'].includes(verb) : rest.split(' ').length <= SHORT;
    if (!meant || !message.addressed) return undefined;
    return !verb && text.endsWith('?') ? showStock(turn) : unknownWords(rest);
  }
  if (statements.some((each) => each.verb !== verb) || (telling && (base || begun))) return undefined;
  if (verb === 'showing') return showStock(turn);
  if (verb === 'asking') {
    const meant = names.length || !base || !range ? names : pointedAt(range, base, text);
    return meant.length ? askStock(turn, meant) : showStock(turn);
  }
  if (SHORTAGES.includes(verb)) return withoutDesign(turn, names);
  const change = CHANGES[verb];
  return change && (message.addressed || names.every(({ range }) => range))
    ? changeStock(turn, change, names)
    : undefined;
}

/** A named product can't be had, in a message that `aboutStock` could not act on. It must not be chosen, or passed over. */
export const isShortage = (text: string, range: Range): boolean =>
  stockTalk(text, range)?.statements.some(
    ({ verb, products }) => verb === 'lacking' && products.some((named) => named.range),
  ) ?? false;
