/** A message that names a job and little else: it asks for the job's order, or files the design under it. */
import { covers, read } from '../../core/reading/index.js';
import { tokenise } from '../../language/tokens.js';
import { Vocabulary } from '../../language/vocabulary.js';
import { lazy } from '../../lazy.js';
import { phrase } from '../../prompts.js';
import { rangeOf } from '../../ranges/index.js';
import type { Revision } from '../../store/records.js';
import type { Reply } from '../api.js';
import { newDraft } from '../draft.js';
import { historyCommand } from '../history.js';
import { makeChange } from '../listen.js';
import { brief } from '../replies.js';
import type { Turn } from '../turn.js';
import { JOB_NAME } from './name.js';
import { orderCommand } from './order.js';

const vocabulary = lazy(() => new Vocabulary(['signs/jobs']));
const MENTIONS_JOB = /\b(?:job|project|contract|quantity|qty)/i;
const FILING = ['job', 'quantity'];

/** The concepts of the words, if every one of them is in the vocabulary. */
function conceptsIn(text: string): string[] | undefined {
  const { tokens } = tokenise(text);
  const concepts: string[] = [];
  for (let at = 0; at < tokens.length; ) {
    const match = vocabulary().match(tokens, at);
    if (!match) return undefined;
    concepts.push(...match.concepts);
    at = match.end;
  }
  return concepts;
}

/** "Job 2231, quantity 24". Among other words, as in "I'm on job 2240", they are only talk. */
function file(turn: Turn, base: Revision): Reply | undefined {
  const { text } = turn.message;
  const reading = read(text, rangeOf(base.view.kind).grammar, base.stated);
  const { facts, doubts, sheet } = reading;
  if (!facts.length || doubts.length || !facts.every(({ key }) => FILING.includes(key)) || text.includes('?'))
    return undefined;
  const rest = sheet.terms.filter((term) => !facts.some((fact) => covers(fact, term))).map((term) => sheet.quote(term));
  const concepts = conceptsIn(rest.join(' '));
  return concepts?.every((concept) => concept === 'filing' || concept === 'sign')
    ? makeChange(turn, newDraft(base.view.kind, text, { ...reading, ignored: [] }, base.ref.number))
    : undefined;
}

/** Undefined when the words are about something else. */
export function aboutJob(turn: Turn): Reply | undefined {
  const { message, current, pending } = turn;
  if (!MENTIONS_JOB.test(message.text) || (!message.addressed && !current)) return undefined;
  const { text } = tokenise(message.text);
  const [named, second] = text.matchAll(JOB_NAME);
  const concepts = second ? undefined : conceptsIn(text.replace(JOB_NAME, ' '));
  if (concepts?.includes('ordering')) {
    const job = named?.[1] ?? (concepts.includes('this-job') ? current?.stated.job : undefined);
    if (typeof job === 'string') return orderCommand(turn, job);
    return message.addressed
      ? brief('question', phrase('jobs.which'), [`${phrase('card.example')} `, { example: 'order job 2231' }])
      : undefined;
  }
  if (pending) return undefined;
  if (current) return file(turn, current);
  return named && concepts && historyCommand(turn, named[0]);
}
