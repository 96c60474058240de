#!/usr/bin/env node
/** The command line. Each command loads only what it needs, so that `ask` starts quickly. */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../errors.js';
import type { Terminal } from './terminal.js';

const USAGE = `Usage: anchorbot <command>

  ask [--json] [--pdf FILE] [--sketch FILE] "<text>"   Answer one request
  ask [--json]                                         Answer each line of standard input
  chat [--json]                                        Talk a design over, as in a Slack thread
  schedule [--json] [--out FOLDER] <file>              Design every row of a CSV or xlsx schedule
  serve                                                Run the Slack bot
  doctor                                               Check settings, token, scopes, catalogue and database
  backup <file>                                        Copy the database, even while the bot runs

Try: anchorbot ask "slab 5x2x0.2 varnished timber beta 15 n=2"`;

const OPTIONS = {
  json: { type: 'boolean', default: false },
  pdf: { type: 'string' },
  sketch: { type: 'string' },
  out: { type: 'string' },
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
    throw new UserError(`${messageOf(error)}\n\n${USAGE}`);
  }
}

async function main(): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile('.env');
  const { env } = process;
  const { values: options, positionals } = readArguments();
  const [name = 'help', ...words] = positionals;
  const file = (): string => {
    if (words.length !== 1 || !words[0]) throw new UserError(`${name} needs one file name: anchorbot ${name} <file>`);
    return words[0];
  };
  const serve = async (): Promise<void> => (await import('./serve.js')).serve(env);

  switch (options.help ? 'help' : name) {
    case 'help':
      return console.log(USAGE);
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
      console.log(
        'No Slack settings were found, so this is the terminal version. The README says how to connect Slack.\n',
      );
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
      return console.log(`Copied ${databasePath(env)} to ${file()}.`);
    }
    default:
      throw new UserError(`There is no command “${name}”.\n\n${USAGE}`);
  }
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().catch((error: unknown) => {
  console.error(error instanceof UserError ? error.message : error);
  process.exit(1);
});
