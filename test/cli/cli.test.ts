import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { MAIN } from '../support/assistant.js';

const BIN = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.anchorbot);

let cwd = '';
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'anchorbot-cli-'));
});
afterEach(() => rmSync(cwd, { recursive: true }));

const run = (args, input = '') =>
  spawnSync(process.execPath, [BIN, ...args], { cwd, input, env: {}, encoding: 'utf8' });
const replies = (args, lines) =>
  run([...args, '--json'], lines?.join('\n'))
    .stdout.trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

it('answers one request as JSON, and leaves no file behind', () => {
  expect(replies(['ask', `/anchor ${MAIN}`])).toMatchObject([
    {
      kind: 'lift',
      weightKN: 50,
      bearingAnchors: 2,
      stages: [{ stage: 'demould', loadKN: expect.closeTo(36.4) }, { stage: 'transport' }, { stage: 'site' }],
      options: [{ designation: 'T-075-0140', productNumber: '43842' }, {}, {}],
      text: expect.stringContaining('36.4 kN'),
    },
  ]);
  expect(readdirSync(cwd)).toEqual([]);
});

it('takes each line as a new request for ask, and as the next message for chat', () => {
  const lines = ['slab 5x2', '200', 'thanks', '43842'];
  expect(replies(['ask'], lines).map((reply) => reply.kind)).toEqual(['question', 'question', 'question', 'product']);
  expect(replies(['chat'], lines).map((reply) => reply.kind)).toEqual(['question', 'lift', 'silent', 'product']);
});

it('answers the example at start when there are no Slack settings', () => {
  expect(run(['start'], 'what about 25 MPa?\n')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/T-075-0140[\s\S]*T-050-0120/),
  });
});

it('keeps history in the database that .env names, and backs it up', () => {
  writeFileSync(join(cwd, '.env'), 'ANCHORBOT_DB=data/plant.db\n');
  run(['ask', MAIN]);
  expect(run(['backup', 'copy.db']).status).toBe(0);
  writeFileSync(join(cwd, '.env'), 'ANCHORBOT_DB=copy.db\n');
  expect(replies(['ask', 'history'])[0].designs).toHaveLength(1);
});

it('writes the sketch and the calculation sheet, when asked by flag or in words', () => {
  run(['ask', MAIN, '--pdf', 'a.pdf', '--sketch', 'a.png']);
  run(['chat'], `${MAIN}\npdf\npdf\n`);
  expect(readdirSync(cwd).sort()).toEqual(['a.pdf', 'a.png', 'design-1-r1-2.pdf', 'design-1-r1.pdf']);
  expect(readFileSync(join(cwd, 'a.pdf'), 'latin1')).toMatch(/^%PDF/);
  expect(readFileSync(join(cwd, 'a.png'), 'latin1')).toMatch(/^.PNG/);
});

it.each([
  [['frobnicate'], /no command “frobnicate”/],
  [['ask', '--jsn', 'x'], /--jsn/],
  [['backup'], /needs one file/],
  [['backup', 'copy.db'], /no database/],
  [['ask', 'slab 5x2', '--pdf', 'a.pdf'], /not a design/],
  [['serve'], /SLACK_BOT_TOKEN/],
])('names the cause when %j fails', (args, cause) => {
  expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
});
