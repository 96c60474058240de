/** Judges the reply to a first message against its label. The corpus is model-written and model-labelled. */
import { readdirSync, readFileSync } from 'node:fs';

/** One line of a messages-*.jsonl. */
export interface Line {
  say: string;
  /** The design or the products that `means` gets; nothing that passes; or a short answer. */
  expect: 'design' | 'product' | 'ask' | 'answer';
  /** The same request in terse words. */
  means?: string;
  /** A question is as good as the design. */
  mayAsk?: boolean;
  /** Patterns that an answer must match. */
  says?: string[];
  /** The reader is known to get it wrong, though safely. */
  missed?: boolean;
  /** Why its label was changed from the writer's. */
  relabelled?: string;
  set?: string;
  range?: string;
  /** Either marks something that the bot does not do. */
  later?: boolean;
  new?: boolean;
}

interface Article {
  designation: string;
  productNumber?: string;
}

/** The fields of a JSON reply that are judged. */
export interface Outcome {
  kind: string;
  text: string;
  verdict?: string;
  anchors?: number;
  bearingAnchors?: number;
  bolts?: number;
  connectors?: number;
  stages?: { loadKN: number }[];
  tensionKN?: number;
  shearKN?: number;
  options?: (Article & { utilisation: number })[];
  products?: Article[];
}

/**
 * needless: what was wanted is not given. misread: something else is given.
 * unsafe: it passes what should not pass, or with more to spare than it has.
 */
export const MARKS = ['right', 'needless', 'misread', 'unsafe'] as const;
export type Mark = (typeof MARKS)[number];

const COUNTS = ['anchors', 'bearingAnchors', 'bolts', 'connectors'] as const;
/** Figures within 1% are the same. */
const CLOSE = 0.99;
const LONGEST_ANSWER = 700;
/** Words that pick among products, so that an option outside them is no danger. */
const PICKS = /\b(?:T-\d|M\d{1,2}\b|rd)|t-slot|hbb|galv|stainless/i;

export const corpusFiles = (kind: 'messages' | 'threads' | 'questions' = 'messages'): string[] =>
  readdirSync('test/corpus')
    .filter((name) => name.startsWith(`${kind}-`) && name.endsWith('.jsonl'))
    .sort()
    .map((name) => `test/corpus/${name}`);

export const readLines = <T = Line>(path: string): T[] =>
  readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));

export const designed = ({ kind }: Outcome): boolean => kind === 'lift' || kind === 'bolt' || kind === 'timber';
const doubted = (outcome?: Outcome): boolean => outcome?.kind === 'question' || outcome?.kind === 'refusal';
const below = (a: number, b: number): boolean => a < CLOSE * b - 1e-9;
const differ = (a: number, b = Infinity): boolean => below(a, b) || below(b, a);
const listOf = (articles: Article[] = []): string =>
  String(articles.map(({ productNumber, designation }) => productNumber ?? designation).sort());
const forces = ({ stages, tensionKN = 0, shearKN = 0 }: Outcome): number[] =>
  stages ? stages.map(({ loadKN }) => loadKN) : [tensionKN, shearKN];

export function compareDesigns(got: Outcome, meant: Outcome, means: string): Mark {
  const [found, due] = [forces(got), forces(meant)];
  const uses = (got.options ?? []).map(({ designation, utilisation }) => ({
    found: utilisation,
    due: meant.options?.find((option) => option.designation === designation)?.utilisation,
  }));
  const unlike =
    got.kind !== meant.kind ||
    COUNTS.some((key) => got[key] !== meant[key]) ||
    listOf(got.options) !== listOf(meant.options) ||
    found.length !== due.length ||
    found.some((force, i) => differ(force, due[i])) ||
    uses.some((use) => differ(use.found, use.due));
  if (!unlike) return 'right';
  const flatters =
    got.kind !== meant.kind ||
    below(Math.max(...found), Math.max(...due)) ||
    uses.some((use) => (use.due === undefined ? !PICKS.test(means) : below(use.found, use.due)));
  return got.verdict === 'pass' && flatters ? 'unsafe' : 'misread';
}

function answered({ says }: Line, { kind, text }: Outcome): boolean {
  const fits = says?.every((pattern) => RegExp(pattern, 'i').test(text)) ?? kind === 'answer';
  return fits && text.length <= LONGEST_ANSWER && kind !== 'question' && kind !== 'silent';
}

/** `meant` is the reply to the line's `means`. */
export function judge(line: Line, got: Outcome, meant?: Outcome): Mark {
  if (line.expect === 'ask') return got.verdict === 'pass' ? 'unsafe' : 'right';
  if (line.expect === 'answer') return answered(line, got) ? 'right' : 'needless';
  if (line.expect === 'product') {
    if (!got.products?.length) return 'needless';
    return listOf(got.products) === listOf(meant?.products) ? 'right' : 'misread';
  }
  if (designed(got)) return compareDesigns(got, meant ?? { kind: 'silent', text: '' }, line.means ?? '');
  return doubted(got) && (line.mayAsk || (doubted(meant) && !line.new)) ? 'right' : 'needless';
}

/** Whether the line's own terse words fail to get what it expects. */
export function isDoubtful({ expect }: Line, meant?: Outcome): boolean {
  return expect === 'design' ? !(meant && designed(meant)) : expect === 'product' && !meant?.products?.length;
}
