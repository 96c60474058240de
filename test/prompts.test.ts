import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseAst } from 'vitest/node';
import { phrase } from '../src/prompts.js';

const files = readdirSync('prompts').flatMap((name) => /^(.+)\.txt$/.exec(name)?.[1] ?? []);
const defined = files.flatMap((file) =>
  [...readFileSync(`prompts/${file}.txt`, 'utf8').matchAll(/^\[([\w.-]+)\](?: |\r?$)/gm)].map(
    ([, name]) => `${file}.${name}`,
  ),
);

const within = (node) =>
  node && typeof node === 'object' ? [...(node.type ? [node] : []), ...Object.values(node).flatMap(within)] : [];
const nodes = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => within(parseAst(readFileSync(`src/${name}`, 'utf8'), { lang: 'ts' })));

/** The strings that an expression may be, as far as it shows them. */
function literals(node) {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(literals);
  return node?.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
}

const calls = nodes
  .filter(({ callee }) => ['phrase', 'prompt', 'question', 'refusal', 'refused'].includes(callee?.name))
  .flatMap(({ arguments: [id, fill] }) => literals(id).map((own) => ({ id: own, fill })))
  .filter(({ id }) => id.includes('.'));
const isId = (text) =>
  /^[\w-]+\.[\w.-]+$/.test(text) && files.includes(text.split('.')[0]) && !/\.(?:com|csv)$/.test(text);
const used = new Set([...nodes.flatMap(literals).filter(isId), ...calls.map(({ id }) => id)]);

it('every id in src/ has an entry', () => {
  expect([...used].filter((id) => !defined.includes(id))).toEqual([]);
});

it('every entry is used, help.txt, topics.txt and glossary.txt being read whole', () => {
  expect(defined.filter((id) => !used.has(id) && !/^(?:help|topics|glossary)\./.test(id))).toEqual([]);
});

it('no entry is defined twice', () => {
  expect(defined.filter((id, i) => defined.indexOf(id) < i)).toEqual([]);
});

it('every placeholder is filled, where the call shows its words', () => {
  const plain = calls.filter(({ fill }) => !fill || fill.properties?.every(({ key, computed }) => key && !computed));
  expect(plain.length).toBeGreaterThan(100);
  const unfilled = plain.flatMap(({ id, fill }) => {
    const given = Object.fromEntries(fill?.properties.map(({ key }) => [key.name ?? key.value, '']) ?? []);
    return (phrase(id, given).match(/\{\w+\}/g) ?? []).map((word) => `${id} ${word}`);
  });
  expect(unfilled).toEqual([]);
});
