/** Scores the reading of first messages, and of replies in threads. Usage: npm run eval -- [--misses] [FILE.jsonl ...] */
import { parseArgs } from 'node:util';
import { createAssistant } from '../src/assistant/assistant.js';
import { replyJson } from '../src/assistant/json.js';
import { openStore } from '../src/store/store.js';
import {
  corpusFiles,
  isDoubtful,
  judge,
  type Line,
  MARKS,
  type Mark,
  type Outcome,
  readLines,
} from '../test/corpus/judge.js';
import { type Conversation, judgeThread, type Send } from '../test/corpus/threads.js';

type Heard = Outcome & { stated: unknown };
type Trial = { line: Line; got: Heard; meant?: Heard; mark: Mark };

const { values, positionals } = parseArgs({ options: { misses: { type: 'boolean' } }, allowPositionals: true });
const assistant = createAssistant({ store: openStore(':memory:'), onError: console.error });
const sender = { place: { workspace: 'eval', channel: 'eval' }, user: { id: 'eval', name: 'eval' } };

function hear(text: string): Heard {
  const reply = assistant.answer({ ...sender, text, addressed: true, alone: true });
  if (!reply) return { kind: 'silent', text: '', stated: {} };
  const given = reply.handover?.view.inputs.filter(({ origin }) => origin === 'stated') ?? [];
  const stated = Object.fromEntries(given.map(({ key, label, value }) => [key ?? label, value]));
  return { kind: reply.kind, text: '', ...replyJson(reply), stated };
}

function attempt(line: Line): Trial {
  const [got, meant] = [hear(line.say), line.means ? hear(line.means) : undefined];
  return { line, got, meant, mark: judge(line, got, meant) };
}

const opening = (heard?: Heard): string => heard?.text.split('\n').slice(0, 2).join(' | ') ?? '';

function printMiss({ line, got, meant, mark }: Trial): void {
  console.log(`${mark}: ${line.say}\n  means:  ${line.means ?? `(${line.expect})`}\n  reply:  ${opening(got)}`);
  console.log(`  read:   ${JSON.stringify(got.stated)}\n  wanted: ${JSON.stringify(meant?.stated ?? {})}`);
}

function printShares(name: string, trials: { mark: Mark }[]): void {
  const shares = MARKS.map((own) => {
    const count = trials.filter(({ mark }) => mark === own).length;
    return `${own} ${((100 * count) / (trials.length || 1)).toFixed(1)}% (${count})`.padEnd(own.length + 14);
  });
  console.log(`  ${name.padEnd(16)}${String(trials.length).padStart(5)}  ${shares.join('').trimEnd()}`);
}

const GROUPINGS: ((trial: Trial) => string)[] = [
  ({ line }) => `set ${line.set ?? line.expect}`,
  ({ line, meant }) => `range ${line.range ?? meant?.kind ?? 'other'}`,
];

let threads = 0;
const send: Send = (text, thread, addressed) => {
  const reply = assistant.answer({ ...sender, text, thread, addressed });
  return reply && { kind: reply.kind, text: '', ...replyJson(reply) };
};

function scoreThreads(file: string): void {
  const lines = readLines<Conversation>(file).filter((line) => !line.later && !line.new);
  const trials = lines.map((line) => ({ line, ...judgeThread(line, send, `${threads++}`) }));
  for (const { line, mark, reply } of values.misses ? trials.filter((trial) => trial.mark !== 'right') : [])
    console.log(
      `${mark}: ${line.say.join(' → ')}\n  means:  ${line.means ?? `(${line.expect})`}\n  reply:  ${reply.split('\n', 2).join(' | ')}`,
    );
  console.log(`\n${file}`);
  for (const name of ['design', 'hold', 'silence', 'answer'])
    printShares(
      name,
      trials.filter(({ line }) => line.expect === name),
    );
}

for (const file of positionals.length ? positionals : [...corpusFiles(), ...corpusFiles('threads')]) {
  const lines = readLines(file);
  if (Array.isArray(lines[0]?.say)) {
    scoreThreads(file);
    continue;
  }
  const tried = lines.filter((line) => !line.later && !line.new).map(attempt);
  // Lines that expect an answer count only where the bot gives replies of that kind.
  const answers = tried.some(({ got }) => got.kind === 'answer');
  const trials = tried.filter(({ line }) => answers || line.expect !== 'answer');
  const doubtful = trials.filter(({ line, meant }) => isDoubtful(line, meant));
  if (values.misses) {
    for (const trial of trials) if (trial.mark !== 'right') printMiss(trial);
    if (doubtful.length) console.log('\ndoubtful labels');
    for (const { line, meant } of doubtful)
      console.log(`${line.say}\n  means:  ${line.means}\n  reply:  ${opening(meant)}`);
  }
  console.log(`\n${file}: ${lines.length - trials.length} left aside, ${doubtful.length} doubtful labels`);
  printShares('all', trials);
  for (const groupOf of GROUPINGS)
    for (const name of [...new Set(trials.map(groupOf))].sort())
      printShares(
        name,
        trials.filter((trial) => groupOf(trial) === name),
      );
}
