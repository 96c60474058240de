/** The built product and the bare Bolt app, as processes of their own. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { FakeSlack } from '../test/support/slack/server.js';

export const ANCHORBOT = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const BARE_BOLT = fileURLToPath(new URL('bare-bolt.js', import.meta.url));

export interface Server {
  port: number;
  /** Resident memory now, in MB. */
  memory(): number;
  stop(): Promise<void>;
}

const megabytes = (kibibytes: number): number => (kibibytes * 1024) / 1e6;

/** A child gets only the settings given, and runs in `folder`, so that no real token can reach it. */
async function listening(folder: string, args: string[], env: Record<string, string>): Promise<Server> {
  const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  const ended = once(child, 'exit').then(() => process.off('exit', kill));
  const port = await new Promise<number>((resolve, reject) => {
    ended.then(() => reject(new Error(`${args.join(' ')} ended before it was ready`)));
    createInterface({ input: child.stdout }).on('line', (line) => {
      if (line.includes('"ready"')) resolve(JSON.parse(line).port);
      else if (!line.includes('"level":30')) console.error(line);
    });
  });
  return {
    port,
    memory: () => megabytes(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)]))),
    async stop() {
      child.kill();
      await ended;
    },
  };
}

export const databaseIn = (folder: string): string => join(folder, 'bench.db');

export function startAnchorbot(folder: string, slack: FakeSlack): Promise<Server> {
  const env = { ...slack.env('http'), ANCHORBOT_DB: databaseIn(folder), ANCHORBOT_RATE_LIMIT: '0' };
  return listening(folder, [ANCHORBOT, 'serve'], env);
}

export function startBareBolt(folder: string, slack: FakeSlack, reply: object = {}): Promise<Server> {
  return listening(folder, [BARE_BOLT], { ...slack.env('http'), REPLY: JSON.stringify(reply) });
}

const PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Runs Node to its end, and gives its highest resident size in MB too. */
export function runMeasured(folder: string, args: string[]): { ms: number; peak: number } {
  const { ms, stdout } = runNode(folder, ['--import', PEAK, ...args]);
  return { ms, peak: megabytes(Number(stdout.trim().split('\n').at(-1))) };
}

/** Runs Node to its end, which must be a success. */
export function runNode(folder: string, args: string[]): { ms: number; stdout: string } {
  const start = performance.now();
  const options = { cwd: folder, env: {}, encoding: 'utf8', timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { ms: performance.now() - start, stdout };
}
