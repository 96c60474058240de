import { expect, it } from 'vitest';
import { z } from 'zod';
import { explain } from '../../src/cli/failure.js';
import { loadTable, parseTable } from '../../src/core/table.js';
import { kindOf } from '../../src/errors.js';
import { phrase } from '../../src/prompts.js';
import { slackSettings } from '../../src/settings.js';
import { openStore } from '../../src/store/store.js';

it.each([
  ['settings', () => slackSettings({}), /^SLACK_BOT_TOKEN is missing[^\n]*$/],
  ['catalog', () => loadTable('none.csv', z.object({})), /^catalog\/none.csv is missing.*install Anchorbot again\.$/],
  ['catalog', () => parseTable('a.csv', '# Source: x\na,b\n1\n', z.object({})), /^catalog\/a.csv: .*line 3/],
  ['catalog', () => phrase('none.entry'), /^prompts\/none.txt is missing/],
  ['storage', () => openStore('test'), /^The database test can't be used[^\n]*$/],
  ['bug', () => JSON.parse('{'), /^This is a bug.*\nSyntaxError[\s\S]*failure.test.ts/],
])('a %s failure is worded as one', (kind, work, words) => {
  expect(work).toThrow(expect.toSatisfy((error) => kindOf(error) === kind && words.test(explain(error))));
});
