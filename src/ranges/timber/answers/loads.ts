/** What a connection carries, what decides it, and the most that it could carry. */

import { type Answer, kN, percent, phrase } from '../../../core/index.js';
import { fixingAnswers, type Loading } from '../../fixing/index.js';
import { boltShear, isUnloaded, kMod, type Passing, tableKMod } from '../design/index.js';
import { LOAD_NAMES, TIMBER_LOADS, type TimberLoad } from '../fields.js';
import { boltOf, loadPath, weakestLink } from '../reply/path.js';
import { loadStep } from '../reply/working.js';
import { LOAD_FACTOR } from '../request/resolve.js';
import { proviso } from './bolt.js';
import { fastenersText } from './connector.js';
import { fixedOf, type Subject } from './subject.js';

const { factoringText, mostLoads, mostText, said, widerClearance } = fixingAnswers;

const loadingOf = ({ values }: Subject): Loading<TimberLoad> => ({ names: LOAD_NAMES, values, factor: LOAD_FACTOR });

/** Says so, if the connector fails or its bolt is not settled. */
const standing = (subject: Subject): string | undefined =>
  subject.usable ? proviso(subject) : phrase('bolt-answers.fails');

function load(subject: Subject): Answer {
  const { view, values, request, rated } = subject;
  if (isUnloaded(request)) return said(phrase('bolt-answers.unloaded', { answer: view.answer }));
  const loads = TIMBER_LOADS.flatMap((key) =>
    loadStep(values, key, request.count).map(({ value }) => `${kN(value)} design ${LOAD_NAMES[key]}`),
  ).join(', ');
  const { count, f1 } = request;
  const tension = rated.footing?.tension;
  const shear = boltShear(request);
  return said(
    phrase('timber-answers.load', { loads, count, connector: rated.connector.designation }),
    count === 2 && f1 > 0 && phrase('timber-answers.load-each', { each: kN(f1 / count) }),
    tension &&
      phrase('timber-answers.load-bolt', { pull: kN(tension.kN), formula: tension.formula, kt: tension.figures[0] }),
    tension && shear > 0 && phrase('timber-answers.load-shear', { shear: kN(shear) }),
    standing(subject),
  );
}

function safetyFactor(subject: Subject): Answer {
  const { request, rated } = subject;
  const fill = { ...request.gamma, kMod: kMod(request), connector: rated.connector.designation };
  return said(factoringText(loadingOf(subject)), phrase('timber-answers.factors', fill), standing(subject));
}

function duration(subject: Subject): Answer {
  const { request, values, rated } = subject;
  const { serviceClass, duration: lasting } = request;
  const fill = { kMod: kMod(request), serviceClass, lasting, connector: rated.connector.designation };
  const assumed = !values.duration && !values.kMod;
  return said(
    phrase(fill.kMod === request.kMod ? 'timber-answers.k-mod-stated' : 'timber-answers.duration', fill),
    assumed && phrase('timber-answers.duration-assumed', { wind: tableKMod(serviceClass, 'short-term') }),
    standing(subject),
  );
}

function decides(subject: Subject): Answer {
  const { view, rated, best, request } = subject;
  if (isUnloaded(request)) return said(phrase('bolt-answers.unloaded', { answer: view.answer }));
  const links = loadPath(rated, best, request).filter(({ utilisation }) => utilisation !== undefined);
  const weakest = weakestLink(links);
  const used = ({ name, utilisation = 0 }: (typeof links)[number]): string =>
    `${name.toLowerCase()} ${percent(utilisation)}`;
  const others = links.filter((link) => link !== weakest).map(used);
  const fill = { ...weakest, used: percent(weakest?.utilisation ?? 0), connector: rated.connector.designation };
  return said(
    phrase('timber-answers.decides', fill),
    others.length > 0 && phrase('timber-answers.other-links', { others: others.join(', ') }),
    standing(subject),
  );
}

/** With its m2 where it has one that can pass, and otherwise for the connector alone, which the answer says first. */
function most(subject: Subject): Answer {
  const { view, values, request, rated, usable, retry } = subject;
  if (isUnloaded(request)) return said(phrase('timber-answers.most-unloaded', { answer: view.answer }));
  const loading = loadingOf(subject);
  const fixed = fixedOf(subject);
  const bolted = (passing: Passing | undefined): boolean => passing?.anchorage.state === 'passes';
  const whole = fixed ? mostLoads(loading, (change) => bolted(retry(change))) : [];
  const limits = whole.length ? whole : mostLoads(loading, (change) => retry(change) !== undefined);
  if (!limits.length) return said(phrase('timber-answers.no-connector', { answer: view.answer }));
  const reached = limits.flatMap(({ change }) => retry(change) ?? []);
  const fasteners = fastenersText(reached[0] ?? rated);
  const fill = { count: request.count, connector: rated.connector.designation, fasteners };
  const bolt = whole.length ? fixed?.bolt.designation : undefined;
  const products = phrase(bolt ? 'timber-answers.products-bolted' : 'timber-answers.products', { ...fill, bolt });
  return said(
    !usable && phrase('bolt-answers.fails'),
    fixed?.passes === false && phrase('timber-answers.bolt-fails'),
    !bolt && rated.footing && phrase('timber-answers.connector-alone'),
    mostText(loading, limits, products),
    !usable && request.type !== 'bracket' && phrase('timber-answers.if-holes'),
    request.count === 2 && phrase(values.each ? 'timber-answers.per-connector' : 'bolt-answers.in-all'),
    fixed && bolt && widerClearance(fixed, ...reached.flatMap((each) => boltOf(each)?.request ?? [])),
  );
}

export const OF_LOADS = { load, 'safety-factor': safetyFactor, duration, decides, most };
