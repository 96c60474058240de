/** Rows that differ only in their sides have the same words otherwise, and are read once. */
import type { Side } from '../../core/columns.js';
import { tidy } from '../../language/token.js';
import { type Request, requestOf } from './request.js';
import type { RowWords } from './words.js';

/** A request, and the key that each side of its row became. */
interface Pattern {
  request: Request;
  keys: string[];
}

/** The reader names a side by its heading, by its rank among the others, and by whether it could be a thickness. */
const THICKEST = 600;

function signatureOf(rest: string, sides: Side[]): string {
  const shape = sides.map(({ key, value }) => [
    key,
    sides.filter((other) => other.value < value).length,
    value > THICKEST,
  ]);
  return `${rest}\n${shape.join(' ')}`;
}

/** Undefined when anything else in the reading may depend on the sides: a question, a note, or another length or a weight. */
function patternOf(request: Request, sides: Side[]): Pattern | undefined {
  const { stated, doubts, notes, range } = request;
  const keys: string[] = [];
  for (const { key, value } of sides) {
    const own = [key, ...Object.keys(stated)].find(
      (each) => !keys.includes(each) && Math.abs(Number(stated[each]) - value) < 1e-6,
    );
    if (own) keys.push(own);
  }
  const isFree = (key: string): boolean =>
    keys.includes(key) || key === 'element' || range.grammar.fields[key]?.defaultable === true;
  const plain = !doubts.length && !notes.length && keys.length === sides.length && Object.keys(stated).every(isFree);
  return plain ? { request, keys } : undefined;
}

export function patternReader(): (row: RowWords) => Request {
  const patterns = new Map<string, Pattern | undefined>();
  return (row) => {
    const { sides = [], rest = '' } = row.parts ?? {};
    const signature = sides.length === 3 ? signatureOf(rest, sides) : undefined;
    const { request, keys } = (signature && patterns.get(signature)) || {};
    const values = keys?.map((key, i) => [key, tidy(sides[i]?.value ?? 0)] as const);
    if (request && values?.every(([key, value]) => request.range.grammar.fields[key]?.schema.safeParse(value).success))
      return { ...request, stated: { ...request.stated, ...Object.fromEntries(values) } };
    const own = requestOf(row, []);
    if (signature && !request) patterns.set(signature, patternOf(own, sides));
    return own;
  };
}
