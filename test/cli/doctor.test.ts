/** `doctor` and `serve` side by side, in the same folder and with the same settings. */
import type { SpawnOptions } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../src/store/connection.js';
import { openStore } from '../../src/store/store.js';
import { selfSigned } from '../support/certificate.js';
import { type Run, ready, run, temporaryFolder } from '../support/command.js';
import { startProxy } from '../support/proxy.js';
import { startSlack } from '../support/slack/plant.js';
import type { FakeSlack } from '../support/slack/server.js';

vi.setConfig({ testTimeout: 60_000 });

const NOBODY = 65_534;

interface Site {
  slack: FakeSlack;
  env: Record<string, string>;
  folder: string;
  /** Where the database is by default. */
  db: string;
  options: SpawnOptions;
}

type Arrange = (site: Site) => unknown;

async function newSite(): Promise<Site> {
  const [slack, folder] = [await startSlack(), temporaryFolder()];
  // With this as the temporary folder too, anything that is left behind shows.
  const env = { ...slack.env('socket'), ANCHORBOT_LOG_LEVEL: 'info', TMPDIR: folder };
  return { slack, env, folder, db: join(folder, 'anchorbot.db'), options: { cwd: folder } };
}

/** Every name, and each file's digest. Reading changes -shm, which holds only locks and an index. */
const contents = (folder: string): string[] =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return [path, ...contents(path)];
    if (!entry.isFile() || path.endsWith('-shm')) return path;
    return `${path} ${createHash('sha1').update(fs.readFileSync(path)).digest('hex')}`;
  });

async function doctor({ env, folder, options }: Site): Promise<{ code: number; faults: string[]; output: string }> {
  const before = contents(folder);
  const running = run('doctor', env, options);
  const [code, output] = [await running.code, running.output()];
  expect(contents(folder)).toEqual(before);
  return { code, output, faults: [...output.matchAll(/^FAIL +[^:]+: (.*)/gm)].map(([, fault = '']) => fault) };
}

const serve = ({ env, options }: Site): Run => run('serve', env, options);

async function expectBothToFail(site: Site, message: RegExp): Promise<void> {
  const { code, faults, output } = await doctor(site);
  const serving = serve({ ...site, env: { ...site.env, ANCHORBOT_LOG_LEVEL: 'silent' } });
  expect([code, await serving.code]).toEqual([1, 1]);
  expect(faults[0]).toMatch(message);
  expect(serving.output()).toBe(`${faults[0]}\n`);
  expect(output).not.toContain('hush');
}

const setting =
  (change: Record<string, string>): Arrange =>
  ({ env }) =>
    Object.assign(env, change);
const sql = (path: string, source: string): unknown => new Connection(path).exec(source).close();
const oldFormat = (path: string): void => fs.writeFileSync(path, fs.readFileSync('test/fixtures/format-1.db'));

/** The files of a bot that was killed: its last write is only in the log. */
function crashed(db: string, suffixes: string[], source: string): void {
  const live = join(temporaryFolder(), 'live.db');
  openStore(live).close();
  const connection = new Connection(live).exec(source);
  for (const suffix of suffixes) fs.copyFileSync(live + suffix, db + suffix);
  connection.close();
}
const WRITE = "INSERT INTO channels (workspace, channel) VALUES ('T1', 'C1')";

/** Makes SQLite's module fail to load with this message of Node's. */
const unloadable =
  (message: string): Arrange =>
  ({ env, folder }) => {
    const script = `const { dlopen } = process;
      process.dlopen = (module, path) => {
        if (!path.endsWith('better_sqlite3.node')) return dlopen(module, path);
        throw Object.assign(new Error(${JSON.stringify(message)}.replace('PATH', path)), { code: 'ERR_DLOPEN_FAILED' });
      };`;
    fs.writeFileSync(join(folder, 'preload.cjs'), script);
    env.NODE_OPTIONS = '--require ./preload.cjs';
  };

const proxied =
  (credentials: string, down = false): Arrange =>
  async ({ env }) => {
    const proxy = await startProxy('kari:right');
    env.HTTP_PROXY = `http://${credentials}${proxy.address}`;
    if (down) await proxy.close();
  };

const FAULTS: [string, Arrange, RegExp][] = [
  ['no bot token', setting({ SLACK_BOT_TOKEN: '' }), /^SLACK_BOT_TOKEN is missing/],
  ['a wrong bot token', setting({ SLACK_BOT_TOKEN: 'xoxb-hush' }), /refused SLACK_BOT_TOKEN \(invalid_auth\)/],
  ['a wrong app token', setting({ SLACK_APP_TOKEN: 'xapp-hush' }), /refused SLACK_APP_TOKEN.*connections:write/],
  ['a Slack that is down', ({ slack }) => slack.fail('auth.test', { status: 503 }, 99), /^Slack did not answer.*503/],
  [
    'an untrusted certificate',
    async ({ env }) => Object.assign(env, (await startSlack(selfSigned())).env('socket')),
    /not trusted.*NODE_EXTRA_CA_CERTS/,
  ],
  ['a taken port', ({ env, slack }) => Object.assign(env, { PORT: new URL(slack.url).port }), /EADDRINUSE.*Set PORT/],
  ['a bad proxy setting', setting({ https_proxy: 'http://kari:hush' }), /^https_proxy must be an address/],
  ['a proxy that is down', proxied('kari:hush@', true), /^The proxy .* did not answer.*ECONNREFUSED.*HTTP_PROXY/],
  ['a proxy that wants a password', proxied(''), /wants a user name and password \(407\).*HTTP_PROXY/],
  ['a wrong proxy password', proxied('kari:hush@'), /refused the user name or password in HTTP_PROXY \(407\)/],
  ['a folder as the database', ({ db }) => fs.mkdirSync(db), /is a folder\. Set ANCHORBOT_DB to a file/],
  ['a path that ends in a slash', setting({ ANCHORBOT_DB: 'data/' }), /is a folder.*data.anchorbot\.db/],
  [
    'a file as its folder',
    ({ env, db }) => {
      fs.writeFileSync(db, '');
      env.ANCHORBOT_DB = join(db, 'data', 'a.db');
    },
    /anchorbot\.db is not a folder/,
  ],
  ['a link to a missing disk', ({ db, folder }) => fs.symlinkSync(join(folder, 'gone/a.db'), db), /leads nowhere/],
  ['a name that is too long', setting({ ANCHORBOT_DB: 'a'.repeat(300) }), /^The database a+ can't be used/],
  ['a file that is no database', ({ db }) => fs.writeFileSync(db, 'Mark,Type\n'.repeat(99)), /no database.*backup/],
  [
    'a database that is cut short',
    ({ db }) => {
      openStore(db).close();
      fs.truncateSync(db, 5000);
    },
    /is damaged.*backup/,
  ],
  ["another program's database", ({ db }) => sql(db, 'CREATE TABLE theirs (x)'), /another program's/],
  ['a newer format', ({ db }) => sql(db, 'PRAGMA journal_mode = WAL; PRAGMA user_version = 99'), /newer Anchorbot/],
  ['a newer format in the log', ({ db }) => crashed(db, ['', '-wal'], 'PRAGMA user_version = 99'), /newer Anchorbot/],
  [
    'an old format that will not migrate',
    ({ db }) => {
      oldFormat(db);
      sql(db, 'CREATE TABLE holds (x)');
    },
    /^The database \.\/anchorbot\.db can't be used: table holds already exists/,
  ],
  [
    'a SQLite module for another Node',
    unloadable("The module 'PATH'\nwas compiled against a different Node.js version using\nNODE_MODULE_VERSION 108."),
    /^The SQLite module was built for another version of Node(?!.*ANCHORBOT_DB).*npm rebuild better-sqlite3/,
  ],
  ['a SQLite module for another system', unloadable('PATH: invalid ELF header'), /invalid ELF.*npm rebuild/],
];

test.each(FAULTS)('both fail alike for %s', async (_, arrange, message) => {
  const site = await newSite();
  await arrange(site);
  await expectBothToFail(site, message);
});

test('both fail alike for a lock that bars the migration', async () => {
  const site = await newSite();
  oldFormat(site.db);
  // Reading the file here would give up this process's lock, so only the messages are compared.
  const other = new Connection(site.db).exec('BEGIN IMMEDIATE');
  onTestFinished(() => void other.close());
  const runs = [run('doctor', site.env, site.options), serve(site)];
  expect(await Promise.all(runs.map(({ code }) => code))).toEqual([1, 1]);
  for (const { output } of runs) expect(output()).toContain('anchorbot.db is locked by another program');
});

/** Root may write anywhere, so its commands run as another user. False where that user can't read the checkout. */
async function withoutPrivilege(site: Site): Promise<boolean> {
  if (process.getuid?.() !== 0) return process.platform !== 'win32';
  try {
    fs.chownSync(site.folder, NOBODY, NOBODY);
    Object.assign(site.options, { uid: NOBODY, gid: NOBODY });
    return (await run('help', {}, site.options).code) === 0;
  } catch {
    return false;
  }
}

test.for([
  ['a database that is to be made', 'data/new/a.db'],
  ['a database that exists', 'data/a.db'],
] as const)('both fail alike for a read-only folder, with %s', async ([, path], { skip }) => {
  const site = await newSite();
  skip(!(await withoutPrivilege(site)), 'no user to whom a folder is read-only');
  const data = join(site.folder, 'data');
  openStore(join(data, 'a.db')).close();
  fs.chmodSync(join(data, 'a.db'), 0o666);
  fs.chmodSync(data, 0o555);
  onTestFinished(() => fs.chmodSync(data, 0o755));
  site.env.ANCHORBOT_DB = path;
  await expectBothToFail(site, /create files in .*data, and can't \(EACCES\)\. Let this user write/);
});

test('a read-only database fails doctor, and serve starts with the same warning', async ({ skip }) => {
  const site = await newSite();
  skip(!(await withoutPrivilege(site)), 'no user to whom a file is read-only');
  openStore(site.db).close();
  fs.chmodSync(site.db, 0o444);
  const warning = "anchorbot.db can't be written to (EACCES)";
  expect(await doctor(site)).toMatchObject({ code: 1, faults: [expect.stringContaining(warning)] });
  const serving = serve(site);
  await ready(serving);
  expect(serving.output()).toContain(warning);
});

test.each<[string, Arrange]>([
  ['folders that are still to be made', setting({ ANCHORBOT_DB: 'data/plant/a.db' })],
  ['a link to a file that is still to be made', ({ db }) => fs.symlinkSync('real.db', db)],
  ['a database in memory', setting({ ANCHORBOT_DB: ':memory:' })],
  ['an empty file', ({ db }) => fs.writeFileSync(db, '')],
  ['a current database', ({ db }) => openStore(db).close()],
  ['an old format', ({ db }) => oldFormat(db)],
  ['the files that a crash left', ({ db }) => crashed(db, ['', '-wal', '-shm'], WRITE)],
  ['a database that was copied with its log', ({ db }) => crashed(db, ['', '-wal'], WRITE)],
  ['a proxy', proxied('kari:right@')],
])('both succeed with %s', async (_, arrange) => {
  const site = await newSite();
  await arrange(site);
  const { code, output } = await doctor(site);
  const passed = [...output.matchAll(/^ok +([^:]+)/gm)].map(([, name]) => name);
  expect(passed).toEqual(['Settings', 'Port', 'Bot token', 'Scopes', 'App token', 'Socket', 'Catalogue', 'Database']);
  expect(code).toBe(0);
  expect(output).not.toContain('kari');
  expect(await ready(serve(site))).toBeGreaterThan(0);
});

test('beside the running bot, only the port fails, and no second socket is opened', async () => {
  const site = await newSite();
  site.env.PORT = String(await ready(serve(site)));
  expect((await doctor(site)).faults).toEqual([expect.stringContaining('Anchorbot is running already')]);
  expect(site.slack.callers.filter(({ name }) => name === 'socket')).toHaveLength(1);
});

test('doctor reports every fault, with its mend', async () => {
  const site = await newSite();
  site.slack.scopes = site.slack.scopes.filter((scope) => scope !== 'files:write');
  site.slack.barsSockets = true;
  fs.mkdirSync(site.db);
  expect(await doctor(site)).toMatchObject({
    code: 1,
    faults: [
      expect.stringMatching(/^The token lacks files:write.*reinstall/),
      expect.stringMatching(/^The WebSocket to 127\.0\.0\.1:\d+ did not open \(HTTP 401\).*firewall/),
      expect.stringContaining('is a folder'),
    ],
  });
});
