import { expect } from 'vitest';
import { ask } from './assistant.js';

/** Asks a range's answers about a real request's design, without the routing from a question to its topic. */
export function asking(answers, request) {
  const { view } = ask(request);
  const given = view.inputs.filter(({ origin }) => origin === 'stated');
  const inputs = { stated: Object.fromEntries(given.map(({ key, value }) => [key, value])), defaults: {} };
  return (topic) => answers.design[topic]({ text: '', view, inputs }).text;
}

export const verdictOf = (request) => ask(request).view.verdict;

export const figureIn = (text, pattern = /^([\d.]+) mm/) => Number(pattern.exec(text)[1]);

/** `request` passes at `value`, and not one `step` further. */
export function expectLimit(request, value, step) {
  expect(verdictOf(request(value))).toBe('pass');
  expect(verdictOf(request(Number((value + step).toFixed(2))))).not.toBe('pass');
}

export function expectWellFormed(text) {
  expect(text.length, text).toBeLessThanOrEqual(480);
  expect(text).not.toMatch(/^(?:Yes|No)\b|[{}]|undefined|NaN|Infinity|\.\.| {2}/);
  expect(text).toMatch(/\.$/);
}
