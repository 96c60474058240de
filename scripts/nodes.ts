/** `npm run nodes -- [--skip-tests] [VERSION…]`: installs and runs the last commit on each Node. See docs/node.md. */
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { MAIN, MIX, nth } from '../bench/requests.js';
import { messageOf } from '../src/errors.js';

const PACKAGE = `node-${process.platform}-${process.arch}`;
const CACHE = join(tmpdir(), `anchorbot-nodes-${process.getuid?.()}`);
const ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
/** Run whenever `engines` admits it, since better-sqlite3 can abort there. */
const FRAGILE = '24.21';
const ANSWER = 'T-075-0140';
const STORED = 1000;
const PROCESSES = 25;

/** A clean copy of the commit, and the Node that runs it. */
interface Copy {
  version: string;
  folder: string;
  /** Gives standard output, and throws unless the command succeeds. */
  run(command: string[], options?: { input?: string; env?: NodeJS.ProcessEnv }): string;
}

const shell = (command: string, cwd?: string): string => execSync(command, { cwd, encoding: 'utf8' }).trim();
const commit = shell('git rev-parse --short HEAD');
const committed = (file: string): string => shell(`git show ${commit}:${file}`);
const byVersion = new Intl.Collator('en', { numeric: true }).compare;

/** The versions that the registry has within a range, lowest first. */
function published(range: string): string[] {
  const { stdout, stderr, status } = spawnSync('npm', ['view', `${PACKAGE}@${range}`, 'version', '--json'], {
    encoding: 'utf8',
  });
  if (status !== 0 || !stdout.trim()) throw new Error(`Found no ${PACKAGE}@${range}.\n${stderr}`);
  return [JSON.parse(stdout)].flat().sort(byVersion);
}

const newest = (range: string): string[] => published(range).slice(-1);

function declared(): string[] {
  const engines: string = JSON.parse(committed('package.json')).engines.node;
  const ranges = engines.split('||').map((range) => published(range.trim()));
  const images = [...committed('Dockerfile').matchAll(/^FROM node:([\d.]+)/gm)].flatMap(([, tag = '']) => newest(tag));
  const outside = images.find((version) => !ranges.flat().includes(version));
  if (outside) throw new Error(`The Dockerfile's Node ${outside} is outside ${engines}.`);
  return [
    ...ranges.flatMap((versions) => [...versions.slice(0, 1), ...versions.slice(-1)]),
    ...images,
    ...newest(FRAGILE).filter((version) => ranges.flat().includes(version)),
  ];
}

/** Gives the folder that holds bin/ and include/. */
function download(version: string): string {
  const home = join(CACHE, `${PACKAGE}-${version}`);
  if (!existsSync(home)) {
    const partial = mkdtempSync(`${home}-`);
    shell(`npm pack --silent ${PACKAGE}@${version} && tar xzf *.tgz --strip-components=1 && rm *.tgz`, partial);
    renameSync(partial, home);
  }
  return home;
}

function copyFor(version: string): Copy {
  const home = download(version);
  const folder = mkdtempSync(join(tmpdir(), `anchorbot-${version}-`));
  shell(`git archive ${commit} | tar x -C "${folder}"`);
  // With a Slack token in the environment, `npm start` would connect.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:SLACK|ANCHORBOT)_/.test(name));
  const base = {
    ...Object.fromEntries(inherited),
    PATH: `${join(home, 'bin')}${delimiter}${process.env.PATH}`,
    NO_COLOR: '1',
    npm_config_nodedir: home,
  };
  const run: Copy['run'] = ([program = '', ...args], { input = '', env } = {}) => {
    const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
      cwd: folder,
      env: { ...base, ...env },
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status === 0) return stdout;
    const tails = [stdout, stderr].map((text) => text?.slice(-4000)).join('\n');
    throw new Error(`${error?.message ?? signal ?? `exit ${status}`}\n${tails}`);
  };
  return { version, folder, run };
}

/** The addon is cached for each exact Node: whether it aborts depends on the headers that it was compiled against. */
function install({ version, folder, run }: Copy): string {
  const used = run(['npm', 'exec', '--call', 'node --version']).trim();
  if (used !== `v${version}`) throw new Error(`npm runs ${used}`);
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const cached = join(download(version), `better-sqlite3-${packages['node_modules/better-sqlite3'].version}.node`);
  const addon = join(folder, ADDON);
  if (!existsSync(cached)) {
    run(['npm', 'ci'], { env: { npm_config_build_from_source: 'true' } });
    cpSync(addon, `${cached}.partial`);
    renameSync(`${cached}.partial`, cached);
    return 'compiled';
  }
  run(['npm', 'ci', '--ignore-scripts']);
  mkdirSync(dirname(addon), { recursive: true });
  cpSync(cached, addon);
  run(['npm', 'run', 'prepare']);
  return 'cached';
}

function start({ run }: Copy): string {
  const output = run(['npm', 'start']);
  if (!output.includes(MAIN) || !output.includes(ANSWER)) throw new Error(`no ${ANSWER}\n${output}`);
  return ANSWER;
}

function tests({ run }: Copy): string {
  return /^ +Tests +(.+)/m.exec(run(['npm', 'test']))?.[1] ?? 'passed';
}

const ASK = ['node', 'dist/cli/main.js', 'ask', '--json'];

/** A design has a number only once it is stored. */
function stored({ run }: Copy): string {
  const input = Array.from({ length: STORED }, (_, i) => nth(MIX, i)).join('\n');
  const replies = run(ASK, { input, env: { ANCHORBOT_DB: 'stored.db' } })
    .trim()
    .split('\n');
  const numbers = new Set(replies.flatMap((line) => JSON.parse(line).design ?? []));
  if (numbers.size !== STORED) throw new Error(`${numbers.size} of ${STORED}`);
  return `${numbers.size} of ${STORED}`;
}

/** An abort depends on when garbage is collected, so one process proves little. */
function processes({ run }: Copy): string {
  const failures: string[] = [];
  for (let design = 1; design <= PROCESSES; design++) {
    try {
      const reply = JSON.parse(run([...ASK, MAIN], { env: { ANCHORBOT_DB: 'processes.db' } }));
      if (!reply.design || reply.options[0].designation !== ANSWER) failures.push(reply.text);
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  const tally = `${PROCESSES - failures.length} of ${PROCESSES}`;
  if (failures.length) throw new Error(`${tally}\n${failures[0]}`);
  return tally;
}

/** One row of the table. An error's first line goes in its cell, and the whole of it to standard error. */
function check(version: string, steps: ((copy: Copy) => string)[]): Record<string, string> {
  const copy = copyFor(version);
  const row: Record<string, string> = {};
  let failed = false;
  for (const step of steps) {
    try {
      row[step.name] = step(copy);
      console.error(`${version} ${step.name}: ${row[step.name]}`);
    } catch (error) {
      failed = true;
      row[step.name] = `FAIL: ${messageOf(error).split('\n')[0]}`;
      console.error(`${version} ${step.name} FAILED in ${copy.folder}: ${messageOf(error)}`);
      if (step === install) break;
    }
  }
  if (failed) process.exitCode = 1;
  else rmSync(copy.folder, { recursive: true });
  return row;
}

try {
  const { values, positionals } = parseArgs({ options: { 'skip-tests': { type: 'boolean' } }, allowPositionals: true });
  const versions = [...new Set(positionals.length ? positionals.flatMap(newest) : declared())].sort(byVersion);
  const steps = [install, start, stored, processes, ...(values['skip-tests'] ? [] : [tests])];
  mkdirSync(CACHE, { recursive: true, mode: 0o700 });
  if (lstatSync(CACHE).uid !== process.getuid?.()) throw new Error(`${CACHE} belongs to another user.`);
  console.error(`Commit ${commit} on Node ${versions.join(', ')}`);
  console.table(Object.fromEntries(versions.map((version) => [version, check(version, steps)])));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
