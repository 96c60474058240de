#!/usr/bin/env node
/** The command line. Each command loads only what it needs, so that `ask` starts quickly. */
import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../errors.js';
import { phrase } from '../prompts.js';
import { loadEnvFile } from './env-file.js';
import { explain } from './failure.js';
import type { Terminal } from './terminal.js';

const OPTIONS = {
  json: { type: 'boolean', default: false },
  pdf: { type: 'string' },
  sketch: { type: 'string' },
  explain: { type: 'boolean', default: false },
  out: { type: 'string' },
  say: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

async function inTerminal(work: (terminal: Terminal) => Promise<void>): Promise<void> {
  const terminal = (await import('./terminal.js')).openTerminal(process.env);
  try {
    await work(terminal);
  } finally {
    terminal.close();
  }
}

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error)}\n\n${phrase('terminal.usage')}`);
  }
}

async function main(): Promise<void> {
  const { env } = process;
  loadEnvFile(env);
  const { values: options, positionals } = readArguments();
  const [name = 'help', ...words] = positionals;
  const file = (): string => {
    if (words.length !== 1 || !words[0]) throw new UserError(phrase('terminal.needs-file', { name }));
    return words[0];
  };
  const serve = async (): Promise<void> => (await import('./serve.js')).serve(env);

  switch (options.help ? 'help' : name) {
    case 'help':
      return console.log(phrase('terminal.usage'));
    case 'ask':
      return inTerminal(async (terminal) =>
        (await import('./converse.js')).ask(terminal, words.length ? words.join(' ') : undefined, options),
      );
    case 'chat':
      return inTerminal(async (terminal) => (await import('./converse.js')).chat(terminal, options.json));
    case 'schedule':
      return inTerminal(async (terminal) => (await import('./schedule.js')).schedule(terminal, file(), options));
    case 'serve':
      return serve();
    case 'start': {
      if ((await import('../settings.js')).hasSlackSettings(env)) return serve();
      console.log(`${phrase('terminal.no-slack')}\n`);
      const [{ chat }, { RANGES }] = await Promise.all([import('./converse.js'), import('../ranges/index.js')]);
      return inTerminal((terminal) => chat(terminal, false, RANGES[0].example));
    }
    case 'doctor':
      process.exitCode = await (await import('./doctor.js')).doctor(env);
      return;
    case 'backup': {
      const [{ backUp }, { databasePath }] = await Promise.all([
        import('../store/database.js'),
        import('../settings.js'),
      ]);
      backUp(databasePath(env), file());
      return console.log(phrase('terminal.copied', { path: databasePath(env), target: file() }));
    }
    default:
      throw new UserError(`${phrase('terminal.no-command', { name })}\n\n${phrase('terminal.usage')}`);
  }
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().catch((error: unknown) => {
  console.error(explain(error));
  process.exit(1);
});
