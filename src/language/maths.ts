/** Unit factors and plain arithmetic, by mathjs. */
import { createRequire } from 'node:module';
import type { MathJsInstance, MathNode } from 'mathjs';
import { lazy } from '../lazy.js';

// The single-file build loads four times faster than the package's entry, and most requests need neither.
const math = lazy((): MathJsInstance => createRequire(import.meta.url)('mathjs/lib/browser/math.js'));

/** How many of `to` make one `from`. Both are our own unit names, never a user's text. */
export function unitFactor(from: string, to: string): number {
  return from === to ? 1 : math().unit(1, from).toNumber(to);
}

const OPERATIONS = ['add', 'subtract', 'multiply', 'divide'] as const;

function calculate(node: MathNode): number {
  const library = math();
  if (library.isConstantNode(node)) return Number(node.value);
  if (library.isParenthesisNode(node)) return calculate(node.content);
  if (!library.isOperatorNode(node) || node.implicit) return Number.NaN;
  const operation = OPERATIONS.find((name) => name === node.fn);
  const [left, right] = node.args;
  return operation && left && right ? Number(library[operation](calculate(left), calculate(right))) : Number.NaN;
}

/** Numbers, + - * / and brackets; anything else is NaN. The tree is walked here, so nothing reaches `evaluate`. */
export function arithmetic(expression: string): number {
  if (!/^[\d.+\-*/() ]{1,200}$/.test(expression)) return Number.NaN;
  try {
    return calculate(math().parse(expression));
  } catch {
    return Number.NaN;
  }
}
