/** The parts of a design's replies, and its longer readings: all options, and the working. */

import { phrase } from '../../prompts.js';
import type { Command } from '../command.js';
import type { Changes, Origin } from '../inputs.js';
import { num, type Step } from '../step.js';
import type { Action, Block, DesignRef, Doc, Line, Person, Row } from './document.js';
import { doubtActions, doubtLines } from './doubt.js';
import { named, percent } from './format.js';
import { type Hold, holdActions } from './hold.js';
import type { Card, DesignView, Suggestion } from './view.js';

/** One revision of a design, as far as replies show it. */
export interface Shown {
  /** Absent when the design was not stored. */
  ref?: DesignRef;
  mark?: string;
  author: Person;
  at: number;
  checked?: { by: Person; at: number };
  /** While there is one, the verdict is open and there is no sign-off. */
  holds: Hold[];
  catalogVersion: string;
  view: DesignView;
  /** How the request was read, and what was left out of it. */
  notes: string[];
}

export const sayAction = (label: string, text: string, command?: Command): Action => ({
  type: 'say',
  label,
  text,
  command,
});

export const changeAction = (label: string, text: string, changes?: Changes): Action =>
  sayAction(label, text, changes && { do: 'change', changes });

export const tryAction = ({ say, changes, label }: Suggestion): Action =>
  changeAction(label ?? phrase('card.try', { say }), say, changes);

export function textBlock(lines: Line[], title?: string): Block[] {
  return lines.length ? [{ type: 'text', title, lines }] : [];
}

export const tableBlock = (rows: Row[], title: string): Block[] =>
  rows.length ? [{ type: 'table', title, rows }] : [];

export function heading({ ref, mark, view }: Shown): string {
  return [ref && `#${ref.number}`, mark && `${mark} ·`, view.title].filter(Boolean).join(' ');
}

export function suggestionBlocks({ suggestions, verdict, card }: DesignView): Block[] {
  const lines = suggestions.map(
    ({ say, outcome }): Line => [`${phrase('card.with')} `, { example: say }, `: ${outcome}`],
  );
  if (!lines.length && verdict === 'fail' && !card?.lead.length) lines.push(phrase('replies.hopeless'));
  return textBlock(lines, verdict === 'pass' ? undefined : phrase('card.would-work'));
}

/** Picks out the subject of a reason such as "No HBB: ...". */
function reasonLine(reason: string): Line {
  const subject = /^No [^:]{1,24}:/.exec(reason)?.[0];
  return subject ? [{ strong: subject }, reason.slice(subject.length)] : reason;
}

/** What stops the design or is still open, with the taps that go on from there. */
export function nextSteps(view: DesignView): { blocks: Block[]; actions: Action[] } {
  const { question, suggestions, card } = view;
  // Where the lead names a plan, it is not said again, and why the rest fail is in the working.
  const planned = Boolean(card?.lead.length && suggestions.length);
  const reasons = planned ? [] : view.reasons;
  return {
    blocks: [
      ...textBlock(reasons.map(reasonLine)),
      ...suggestionBlocks(planned ? { ...view, verdict: 'pass', suggestions: suggestions.slice(1) } : view),
      ...(question ? textBlock(doubtLines(question)) : []),
    ],
    actions: [...(question ? doubtActions(question) : []), ...suggestions.map(tryAction)],
  };
}

const ORIGINS: [Origin, string][] = [
  ['stated', phrase('card.stated')],
  ['default', phrase('card.defaults')],
  ['assumed', phrase('card.assumed')],
];

/** With a card, only what its own lines have not shown. */
export function inputLines({ inputs }: DesignView, card?: Card): Line[] {
  return ORIGINS.flatMap(([origin, label]): Line[] => {
    const own = inputs.filter(
      (input) => input.origin === origin && !(origin === 'stated' && card?.shows.includes(input.key ?? '')),
    );
    const texts = card && origin === 'assumed' ? card.assumed : own.map((input) => input.text);
    return texts.length ? [[{ strong: `${label}:` }, ` ${texts.join(', ')}.`]] : [];
  });
}

export function statusLine({ ref, author, at, checked }: Shown, latest: number): Line {
  const which = phrase(ref?.revision === latest ? 'card.latest' : 'card.replaced', { latest });
  const signed = checked
    ? [`${phrase('card.checked-by')} `, { person: checked.by }, ', ', { time: checked.at }]
    : [phrase('card.unchecked')];
  return [
    `${phrase('card.revision-by', { ...ref, which })} `,
    { person: author },
    ', ',
    { time: at },
    ' · ',
    ...signed,
  ];
}

export function designActions({ ref, view, checked, holds }: Shown): Action[] {
  if (!ref) return [];
  return [
    ...holdActions(holds),
    { type: 'form', label: phrase('card.change') },
    ...(view.options.length > 1 ? [sayAction(phrase('card.options'), 'all options', { do: 'options' })] : []),
    sayAction(phrase('card.working'), 'working', { do: 'working' }),
    sayAction(phrase('card.sheet'), 'pdf', { do: 'pdf' }),
    ...(view.verdict === 'pass' && !checked
      ? [sayAction(phrase('card.sign-off'), 'mark as checked', { do: 'signOff' })]
      : []),
  ];
}

export const footer = (view: DesignView): string => phrase('replies.footer', { notChecked: view.notChecked });

const MOST_CHOICES = 10;

export function optionsDoc(shown: Shown): Doc {
  const { options, answer } = shown.view;
  const count = phrase(options.length === 1 ? 'card.one-passes' : 'card.many-pass', { count: options.length });
  const next = options.length ? { blocks: [], actions: [] } : nextSteps(shown.view);
  const choices = options
    .slice(1, MOST_CHOICES + 1)
    .map(({ designation: product, changes }) =>
      changeAction(phrase('card.use', { product }), `use ${product}`, changes),
    );
  return {
    blocks: [
      { type: 'lead', lines: [heading(shown), options.length ? count : answer] },
      ...textBlock(
        options.map((option) => [
          { strong: `${named(option)} · ${percent(option.utilisation)}` },
          ` · ${option.detail}`,
        ]),
      ),
      ...next.blocks,
      ...(options.length ? [{ type: 'note' as const, lines: [phrase('replies.options')] }] : []),
    ],
    actions: [...choices, ...next.actions],
    design: shown.ref,
  };
}

function stepText({ symbol, formula, numbers, value, unit }: Step): string {
  return [symbol, formula, numbers, `${num(value)} ${unit}`.trim()].filter(Boolean).join(' = ');
}

export function sourcesOf({ working }: DesignView): string[] {
  return [...new Set(working.flatMap(({ steps }) => steps.map((step) => step.source)))];
}

export function workingDoc(shown: Shown): Doc {
  const { working, checks, answer, reasons, card, installation, warnings } = shown.view;
  const sources = sourcesOf(shown.view);
  const line = (step: Step): Line => [
    { strong: `${step.name}:` },
    ` ${stepText(step)} [${sources.indexOf(step.source) + 1}]`,
  ];
  const rows = checks.map(({ label, demand, capacity, utilisation }) => ({
    label,
    detail: demand ? `${demand} of ${capacity}` : '',
    value: percent(utilisation),
  }));
  return {
    blocks: [
      { type: 'lead', lines: [phrase('card.working-for', { design: heading(shown) }), answer] },
      ...working.flatMap(({ title, steps }) => textBlock(steps.map(line), title)),
      ...tableBlock(rows, phrase('card.utilisation')),
      ...textBlock(card ? installation.map(({ label, text }) => [{ strong: `${label}:` }, ` ${text}`]) : []),
      ...textBlock(card ? warnings : [], phrase('card.care')),
      ...textBlock(reasons),
      ...textBlock(card ? inputLines(shown.view) : []),
      {
        type: 'note',
        lines: [
          ...sources.map((source, i) => `[${i + 1}] ${source}`),
          phrase('card.catalogue', { version: shown.catalogVersion }),
        ],
      },
    ],
    actions: [],
    design: shown.ref,
  };
}
