/** What a fixing carries, and the most that it could. */

import { type Answer, type Inquiry, isDoubt, kN, phrase, valuesOf } from '../../../core/index.js';
import { type BoltRequest, fixingAnswers, type Loading } from '../../fixing/index.js';
import type { BoltLoad, BoltValues } from '../fields.js';
import { loadFactor, resolveBolt } from '../request/resolve.js';
import type { Subject } from './subject.js';

const { factoringText, mostLoads, mostText, said, widerClearance } = fixingAnswers;

const loadingOf = (values: BoltValues): Loading<BoltLoad> => ({
  names: { tension: 'tension', shear: 'shear', load: 'load' },
  values,
  factor: loadFactor(values),
});

function loadsText({ tension, shear, eitherWay }: BoltRequest, among: number): string {
  const fill = { tension: kN(tension / among), shear: kN(shear / among) };
  if (eitherWay) return phrase('bolt-answers.load-either', fill);
  if (!shear) return phrase('bolt-answers.load-tension', fill);
  return phrase(tension ? 'bolt-answers.load-both' : 'bolt-answers.load-shear', fill);
}

export function load({ view, inputs }: Inquiry<BoltValues>): Answer | undefined {
  const request = resolveBolt(inputs);
  if (isDoubt(request)) return undefined;
  const { count, tension, shear, edges } = request;
  if (!tension && !shear) return said(phrase('bolt-answers.unloaded', { answer: view.answer }));
  const bolt = view.options[0]?.designation ?? phrase('bolt-answers.any-bolt');
  const fill = { bolt, count, each: loadsText(request, count), all: loadsText(request, 1) };
  return said(
    phrase(count === 1 ? 'bolt-answers.load' : 'bolt-answers.load-group', fill),
    count > 1 && shear > 0 && edges.length > 0 && phrase('bolt-answers.front-row'),
    view.verdict === 'fail' && phrase('bolt-answers.fails'),
  );
}

export function safetyFactor({ view, inputs }: Inquiry<BoltValues>): Answer {
  const loading = loadingOf(valuesOf(inputs));
  return said(
    factoringText(loading),
    phrase('bolt-answers.factors', { bolt: view.options[0]?.designation ?? 'm2' }),
    view.verdict === 'fail' && phrase('bolt-answers.fails'),
  );
}

export function most(subject: Subject): Answer {
  const { view, bolt, request, values, passes, retry } = subject;
  const { count, tension, shear } = request;
  if (!tension && !shear)
    return said(phrase(passes ? 'bolt-answers.as-given' : 'bolt-answers.no-bolt', { answer: view.answer }));
  const loading = loadingOf(values);
  const limits = mostLoads(loading, (change) => retry(change) !== undefined);
  if (!limits.length) return said(phrase('bolt-answers.no-bolt', { answer: view.answer }));
  const products = `${count} × ${bolt.designation}`;
  return said(
    !passes && phrase('bolt-answers.fails'),
    mostText(loading, limits, products),
    count > 1 && phrase(values.each ? 'bolt-answers.per-bolt' : 'bolt-answers.in-all'),
    widerClearance(subject, ...limits.flatMap(({ change }) => retry(change) ?? [])),
  );
}
