/** "history": a channel's designs, by date, person, element, product, mark or job. */

import { read } from '../core/reading/index.js';
import { csv } from '../core/reply/csv.js';
import { sayAction, textBlock } from '../core/reply/design.js';
import type { Line, Person } from '../core/reply/document.js';
import { capital } from '../core/reply/format.js';
import { type Period, readPeriod, wallClock } from '../language/period.js';
import { inDigits } from '../language/tokens.js';
import { phrase } from '../prompts.js';
import { pickRange, RANGES } from '../ranges/index.js';
import { ON_HOLD, type Revision, type Summary, searchTerm } from '../store/records.js';
import type { Reply } from './api.js';
import { JOB_NAME } from './jobs/name.js';
import { quantityOf, stateOf, stateText } from './jobs/state.js';
import { aside, brief } from './replies.js';
import type { Turn } from './turn.js';

const PAGE = 10;
const MOST_EXPORTED = 10_000;
const MOST_WORDS = 14;

interface Filter {
  term: string;
  words: string;
}

interface Query {
  filters: Filter[];
  period?: Period;
  job?: string;
  page: number;
  exporting: boolean;
}

/** An element or product, in any of the words that a request may use for it. */
function subject(words: string): Filter | undefined {
  const tag = (value: unknown): Filter => ({ term: searchTerm('is', String(value)), words: String(value) });
  if (/^\d{5,7}$/.test(words)) return tag(words);
  const { range, claim } = pickRange(words);
  for (const { grammar, kind } of claim > 1 ? [range] : RANGES) {
    const { changes, doubts, ignored, notes } = read(words, grammar);
    const value = changes.product ?? changes.element ?? changes.system ?? changes.connector;
    const only = !doubts.length && !ignored.length && !notes.length;
    if (only && (value || claim > 1) && Object.keys(changes).length === (value ? 1 : 0)) return tag(value ?? kind);
  }
  return undefined;
}

/** Hands over each match in what is left of a query, and takes it out. */
type Take = (pattern: RegExp, handle?: (match: RegExpExecArray) => unknown) => void;

function people(take: Take, asker: Person): Filter[] {
  const filters: Filter[] = [];
  take(/\b(?:by me|mine|my)\b/g, () =>
    filters.push({ term: searchTerm('by', asker.id), words: phrase('history.by-you') }),
  );
  take(/(?:\b(?:by|from) )?@([\w.-]+)/g, ([, id = '']) =>
    filters.push(
      /^[uw](?=.*\d)[a-z\d]+$/.test(id)
        ? { term: searchTerm('by', id), words: phrase('history.by-them') }
        : { term: searchTerm('name', id), words: phrase('history.by', { name: id }) },
    ),
  );
  take(/\bby ([\p{L}.'-]+)/gu, ([, name = '']) =>
    filters.push({ term: searchTerm('name', name), words: phrase('history.by', { name }) }),
  );
  return filters;
}

/** Returns the words that it could not place, if there are any. */
function readQuery(turn: Turn, text: string, timeZone: string): Query | string {
  let rest = inDigits(text);
  const take: Take = (pattern, handle) => {
    for (const match of rest.matchAll(pattern)) handle?.(match);
    rest = rest.replace(pattern, ' ');
  };
  const query: Query = { filters: [], page: 1, exporting: false };
  const mark = (value: unknown): Filter => ({ term: searchTerm('mark', String(value)), words: `mark ${value}` });
  take(JOB_NAME, ([, job = '']) => {
    query.job = job;
    query.filters.push({ term: searchTerm('job', job), words: phrase('jobs.scope', { job }) });
  });
  take(/(?<!by )\b(?:mark(?:ed)?|ref)(?: ?[=:] ?| )(?:"([^"]+)"|([^\s,;"?]+))/gi, ([, quoted, plain]) =>
    query.filters.push(mark(quoted ?? plain)),
  );
  rest = rest.toLowerCase();
  query.filters.push(...people(take, turn.message.user));
  take(/\b(?:on hold|held|holds?(?![ -]?down))\b/g, () =>
    query.filters.push({ term: ON_HOLD, words: phrase('holds.on-hold') }),
  );
  take(/\b(?:export|csv)\b/g, () => Object.assign(query, { exporting: true }));
  take(/\bpage ([1-9]\d{0,3})\b/g, ([, page]) => Object.assign(query, { page: Number(page) }));
  take(/\b(?:all|designs?|please|with|of(?! [a-z]{3,9} ?\d*$))\b|[,?]/g);

  // The longest run of words that is a period, a product or an element is taken first.
  const words = rest.split(' ').filter(Boolean);
  if (words.length > MOST_WORDS) return words.join(' ');
  while (words.length) {
    let taken = 0;
    for (let size = words.length; size > 0 && !taken; size--) {
      const phrase = words.slice(0, size).join(' ');
      const period = query.period ? undefined : readPeriod(phrase, turn.now(), timeZone);
      const filter = period
        ? undefined
        : (subject(phrase) ?? (/^[a-z]{1,4}-?\d[\w./-]*$/.test(phrase) ? mark(phrase.toUpperCase()) : undefined));
      if (period) query.period = period;
      if (filter) query.filters.push(filter);
      if (period || filter) taken = size;
    }
    if (!taken) return words.join(' ');
    words.splice(0, taken);
  }
  return query;
}

const answerOf = ({ answer, held }: Summary): string => (held ? phrase('holds.answer') : answer);

export function summaryLines(design: Summary): Line[] {
  const { number, mark, title, author, at, revision, channel, ts } = design;
  const link = ts ? [' ', { label: phrase('history.thread'), channel, ts }] : [];
  return [
    [{ strong: `#${number} ${mark ? `${mark} · ` : ''}${title}` }, ` · ${answerOf(design)}`],
    [
      { person: author },
      ', ',
      { time: at },
      revision > 1 ? ` · ${phrase('history.revision', { revision })}` : '',
      ...link,
    ],
  ];
}

/** In a job's list, each design also says where it stands and how many there are. */
function jobLines(design: Summary, latest: Revision | undefined): Line[] {
  const [first = '', ...rest] = summaryLines(design);
  if (!latest) return [first, ...rest];
  const quantity = quantityOf(latest);
  const state: Line = [
    { strong: capital(stateText(latest)) },
    quantity ? ` · ${phrase('jobs.quantity', { quantity })}` : '',
  ];
  return [first, state, ...rest];
}

function exported(designs: Summary[], scope: string, timeZone: string): Reply {
  const rows = designs.slice(0, MOST_EXPORTED).map((design) => {
    const when = new Date(wallClock(design.at, timeZone)).toISOString().slice(0, 16).replace('T', ' ');
    return [design.number, when, design.author.name, design.mark, design.title, design.revision, answerOf(design)];
  });
  const content = csv([phrase('history.columns', { timeZone }).split(', '), ...rows]);
  const cut = designs.length > MOST_EXPORTED ? [phrase('history.cut')] : [];
  return {
    ...brief(
      'history',
      phrase(rows.length === 1 ? 'history.exported-one' : 'history.exported', { count: rows.length, scope }),
      ...cut,
    ),
    attachments: [{ type: 'text', filename: 'history.csv', content }],
  };
}

export function historyCommand(turn: Turn, text: string, tappedPage?: number): Reply | undefined {
  const { place, addressed, timeZone = turn.timeZone() } = turn.message;
  const query = readQuery(turn, text, timeZone);
  if (typeof query === 'string') {
    const examples = ['history last week', 'history walls by me', 'history mark S-01'].flatMap((example, i) => [
      i ? ', ' : `${phrase('card.example')} `,
      { example },
    ]);
    return addressed
      ? brief('question', phrase('history.unknown', { words: query.slice(0, 80) }), examples)
      : undefined;
  }
  const { filters, period, exporting, job } = query;
  const page = tappedPage ?? query.page;
  const [offset, size] = exporting ? [0, MOST_EXPORTED] : [(page - 1) * PAGE, PAGE];
  const found = turn.store.history.search(place, {
    terms: filters.map(({ term }) => term),
    from: period?.from,
    to: period?.to,
    offset,
    limit: size + 1,
  });
  const scope = [...filters, ...(period ? [period] : [])].map(({ words }) => `, ${words}`).join('');
  const json = {
    period: period && { from: new Date(period.from).toISOString(), to: new Date(period.to).toISOString() },
  };
  if (!found.length)
    return {
      ...brief('history', phrase(page > 1 ? 'history.no-more' : 'history.none', { scope })),
      json: { ...json, designs: [] },
    };
  if (exporting) return exported(found, scope, timeZone);

  const designs = found.slice(0, PAGE);
  const latest = designs.map(({ number }) => (job ? turn.store.designs.revision(place, number) : undefined));
  const turnTo = (label: string, to: number) =>
    sayAction(label, `history ${text.replace(/\bpage \d+\b/i, '').trim()} page ${to}`.replace('  ', ' '), {
      do: 'history',
      words: text,
      page: to,
    });
  const actions = [
    ...(page > 1 ? [turnTo(phrase('history.newer'), page - 1)] : []),
    ...(found.length > PAGE ? [turnTo(phrase('history.older'), page + 1)] : []),
    ...(job ? [sayAction(phrase('jobs.order'), `order job ${job}`, { do: 'order', words: job })] : []),
  ];
  const hint = phrase(found.length > PAGE ? 'history.show-or-page' : 'history.show', { page: page + 1 });
  const blocks = [
    { type: 'lead' as const, lines: [phrase(page > 1 ? 'history.title-page' : 'history.title', { scope, page })] },
    ...designs.flatMap((design, i) => textBlock(jobLines(design, latest[i]))),
    { type: 'note' as const, lines: [[{ example: `show ${designs[0]?.number}` }, ` ${hint}`]] },
  ];
  return aside(
    'history',
    { blocks, actions },
    {
      ...json,
      designs: designs.map((each, i) => ({
        number: each.number,
        mark: each.mark,
        title: each.title,
        answer: answerOf(each),
        ...(latest[i] && {
          state: stateOf(latest[i]),
          checkedBy: latest[i].holds.length ? undefined : latest[i].checked?.by.name,
          quantity: quantityOf(latest[i]),
        }),
      })),
    },
  );
}
