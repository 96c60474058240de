/** The built command, as a process of its own. */
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export interface Run {
  child: ChildProcess;
  output(): string;
  code: Promise<number>;
}

export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'anchorbot-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs with only this environment, and in an empty folder unless given one, so that no developer's setting is read. */
export function run(command: string, env: Record<string, string>, options: SpawnOptions = {}): Run {
  const child = spawn(process.execPath, [MAIN, command], { ...options, cwd: options.cwd ?? temporaryFolder(), env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => (output += data));
  const code: Promise<number> = once(child, 'close').then(([status]) => status);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await code.catch(() => undefined);
  });
  return { child, output: () => output, code };
}

/** Waits for `serve` to be ready, and gives its port. */
export async function ready({ output }: Run): Promise<number> {
  await vi.waitFor(() => expect(output()).toContain('"ready"'), { timeout: 25_000 });
  return Number(/"port":(\d+)/.exec(output())?.[1]);
}
