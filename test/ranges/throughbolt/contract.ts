/** What the assistant relies on in any range. */
import { expect, test } from 'vitest';
import { say, wordsFor } from '../../../src/core/inputs.js';
import { read } from '../../../src/core/reading/index.js';
import { ask, bench } from '../../support/assistant.js';

/** `samples` gives values for the fields that hold free text. */
export function fieldsReadBack({ grammar }, samples) {
  const valuesOf = (key, field) =>
    samples[key] ??
    field.options ??
    [1.25, 2, 12, 37.5, 150, 400].filter((value) => field.schema.safeParse(value).success);
  const fields = Object.entries(grammar.fields).filter(([key]) => !['mark', 'job', 'sketch', 'stock'].includes(key));
  test.each(fields)('%s reads back from its own words', (key, field) => {
    expect(valuesOf(key, field).length).toBeGreaterThan(0);
    for (const value of valuesOf(key, field)) {
      const { changes, doubts, ignored } = read(say(field, value), grammar);
      expect({ said: say(field, value), value: changes[key], doubts, ignored }).toEqual({
        said: say(field, value),
        value,
        doubts: [],
        ignored: [],
      });
    }
  });
}

export function readsAs({ grammar }, rows) {
  test.each(rows)('reads “%s”', (text, expected) => {
    const { changes, doubts } = read(text, grammar);
    expect({ changes, doubts }).toEqual({ changes: expected, doubts: [] });
    // The form's last line holds several fields at once.
    const kept = Object.fromEntries(Object.entries(expected).filter(([, value]) => value !== null));
    expect(read(wordsFor(grammar.fields, expected), grammar).changes).toEqual(kept);
  });
}

export function stops(rows) {
  test.each(rows)('“%s” gets a %s', (text, kind, cause) => {
    const reply = ask(text);
    expect(reply.kind).toBe(kind);
    expect(reply.text).toMatch(cause);
  });
}

export function suggestionsHold(requests) {
  test.each(requests)('each suggestion for “%s” gives what it promises', (text) => {
    const { suggestions } = ask(text).view;
    expect(suggestions.length).toBeGreaterThan(0);
    for (const { say: words, outcome, changes } of suggestions) {
      const { view } = bench().thread(text)(words);
      const held = Object.fromEntries(view.inputs.map(({ key, value }) => [key, value]));
      expect(Object.keys(changes)).not.toHaveLength(0);
      for (const [key, value] of Object.entries(changes)) expect(held[key] ?? null, key).toEqual(value);
      expect(outcome).toContain(view.options[0].designation);
      for (const promised of outcome.match(/[\d.]+%|no\. \d+/g)) expect(view.answer).toContain(promised);
    }
  });
}

export function optionsCanBeChosen(requests) {
  test.each(requests)('each option for “%s” can be chosen by name', (text) => {
    const { options } = ask(text).view;
    expect(options.length).toBeGreaterThan(1);
    for (const option of options)
      expect(bench().thread(text)(`use ${option.designation}`).view.options).toEqual([option]);
  });
}
