import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseEnvFile } from '../../src/cli/env-file.js';
import { run, temporaryFolder } from '../support/command.js';
import { startProxy } from '../support/proxy.js';
import { startSlack } from '../support/slack/plant.js';

const little = (text: string): Buffer => Buffer.from(text, 'utf16le');
const ENCODINGS: [string, (text: string) => Buffer][] = [
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', little],
  ['UTF-16 LE with a mark', (text) => little(`\uFEFF${text}`)],
  ['UTF-16 BE', (text) => little(text).swap16()],
  ['UTF-16 BE with a mark', (text) => little(`\uFEFF${text}`).swap16()],
  ['ANSI', (text) => Buffer.from(text, 'latin1')],
];

test.each(ENCODINGS)('%s is read whole, with any line ending', (_, encode) => {
  for (const end of ['\r\n', '\n', '\r']) {
    const text = ['SLACK_BOT_TOKEN=xoxb-1', '# Größe', 'HOST=', 'ANCHORBOT_DB="C:\\new\\Støp.db"', 'PORT=80'].join(end);
    expect(parseEnvFile(encode(text))).toEqual({
      SLACK_BOT_TOKEN: 'xoxb-1',
      HOST: '',
      ANCHORBOT_DB: 'C:\\new\\Støp.db',
      PORT: '80',
    });
  }
});

test('a line that PowerShell added in UTF-16 is read too', () => {
  const bytes = Buffer.concat([Buffer.from('HOST=a\r\n'), little('PORT=80\r\n')]);
  expect(parseEnvFile(bytes)).toEqual({ HOST: 'a', PORT: '80' });
});

test.each([
  [String.raw`A="C:\temp\new folder\r.db"`, String.raw`C:\temp\new folder\r.db`],
  [String.raw`A='\\server\n\a.db' # shared`, String.raw`\\server\n\a.db`],
  ['A="C:\\data\\"', 'C:\\data\\'],
  ['A=“xoxb-1”', 'xoxb-1'],
  ['\tA\u00a0=\u00a0b\u00a0', 'b'],
  ['A=http://kari:p#ss@proxy:80 # ask it@example.com', 'http://kari:p#ss@proxy:80'],
  ['Settings for the plant\nA=b', 'b'],
])('%j gives %j', (text, value) => {
  expect(parseEnvFile(Buffer.from(text))).toEqual({ A: value });
});

test.each([
  ['A=1\nA=2', { A: '2' }],
  ['export A=1', { A: '1' }],
  ['A = b c  \nB=x=y', { A: 'b c', B: 'x=y' }],
  ['A=1 # one\nB=2#two\n# C=3', { A: '1', B: '2' }],
  ['A="1 # one" # two\nB=\'"\'\nC=`x`\nD=""', { A: '1 # one', B: '"', C: 'x', D: '' }],
  ['KEY="one\nPORT=1\nthree"\nB=2\n', { KEY: 'one\nPORT=1\nthree', B: '2' }],
])('%j has the usual meaning', (text, settings) => {
  expect(parseEnvFile(Buffer.from(text))).toEqual(settings);
});

test.each(['', '\r\nHOST="', '\r\nHOST="a"'])('an open quote is refused by its line, before %j', (rest) => {
  expect(() => parseEnvFile(Buffer.from(`PORT=1\r\n\r\nSLACK_BOT_TOKEN="hush${rest}`))).toThrow(
    /^Line 3 of \.env .*SLACK_BOT_TOKEN(?!.*hush)/,
  );
});

test('the command reads a UTF-16 file, and the environment wins in either letter case', async () => {
  const [slack, proxy, cwd] = [await startSlack(), await startProxy(), temporaryFolder()];
  const settings = { ...slack.env('http'), PORT: 'none', http_proxy: 'not a proxy' };
  const lines = Object.entries(settings).map(([name, value]) => `${name}="${value}"\r\n`);
  writeFileSync(join(cwd, '.env'), little(`\uFEFF${lines.join('')}`));
  // Should the file not be read, the default address must still not be called.
  const env = { SLACK_API_URL: `${slack.url}/api/`, PORT: '0', HTTP_PROXY: proxy.address };
  expect(await run('doctor', env, { cwd }).code).toBe(0);
  expect(proxy.routes(slack).proxied).toEqual(['auth.test']);
});

test.each([
  ['.env.txt', (path: string) => writeFileSync(path, 'PORT=1'), 0, /Rename it to \.env/],
  ['.env', (path: string) => mkdirSync(path), 1, /^\.env can't be read \(EISDIR/],
])('a %s that is not read is pointed out', async (name, make, status, message) => {
  const cwd = temporaryFolder();
  make(join(cwd, name));
  const { code, output } = run('help', {}, { cwd });
  expect([await code, output()]).toEqual([status, expect.stringMatching(message)]);
});
