/** The load path below a connector: its bolt and the concrete. */

import { capital, kN, named, num, percent, phrase } from '../../../core/index.js';
import { type BoltRequest, type BoltVerdict, fixingReply, m2 } from '../../fixing/index.js';
import { boltShear, type Limit, type Passing, type Rated, suits, type TimberRequest, used } from '../design/index.js';
import type { Link } from '../figure.js';

const { decidingMode, whyNot } = fixingReply;
const MISSING = { kt: 'timber.no-kt', hole: 'timber.no-hole', spacing: 'timber.no-spacing' };

/** The bolt that the reply is about: the one that passes, or the nearest miss. */
export function boltOf(
  best: Passing | undefined,
): { verdict: BoltVerdict; request: BoltRequest; passes: boolean } | undefined {
  if (!best || !('request' in best.anchorage)) return undefined;
  const { anchorage } = best;
  const verdict = anchorage.state === 'passes' ? anchorage.verdict : m2.leading(anchorage.result);
  return verdict && { verdict, request: anchorage.request, passes: anchorage.state === 'passes' };
}

function boltLoadText({ footing }: Rated, request: TimberRequest): string {
  const shear = boltShear(request);
  const each = request.count === 2;
  const fill = { tension: kN(footing?.tension?.kN ?? 0), shear: kN(shear) };
  if (shear) return phrase(each ? 'timber.pair-loads' : 'timber.bolt-loads', fill);
  return phrase(each ? 'timber.pair-load' : 'timber.bolt-load', fill);
}

/** The hole to order or check for, where the bolt decides it. */
function holeText({ footing }: Rated, request: TimberRequest, diameter: number): string[] {
  const all = footing?.holes ?? [];
  const holes = all.filter((hole) => suits(diameter, hole));
  if (request.hole || (all.length && holes.length === all.length)) return [];
  if (!all.length) return [phrase('timber.hole-at-most', { hole: diameter + 2 })];
  return [phrase('timber.round-hole', { holes: holes.join(` ${phrase('timber.or')} Ø`) })];
}

/** What becomes of the load below the connector, for the reply's second line. */
export function anchorageText(best: Passing, request: TimberRequest): string[] {
  const { anchorage, footing } = best;
  const { count, support, f1 } = request;
  const bolts = phrase(count === 2 ? 'timber.bolts' : 'timber.bolt');
  const fill = { bolts, support, load: boltLoadText(best, request), uplift: kN(f1 / count) };
  if (anchorage.state === 'none') return footing?.tension ? [phrase('timber.not-concrete', fill)] : [];
  if ('astray' in anchorage && anchorage.astray)
    return [phrase('timber.astray', { ...fill, spacing: request.spacing })];
  if (anchorage.state === 'missing') return [phrase(MISSING[anchorage.what], fill)];
  const bolt = boltOf(best);
  if (!bolt?.passes) return [phrase(anchorage.state === 'barred' ? 'timber.barred' : 'timber.no-bolt', fill)];
  const { verdict } = bolt;
  const chosen = `${bolts} ${phrase('fixing.at', { product: named(verdict.bolt), used: percent(verdict.utilisation) })}`;
  return [chosen, ...holeText(best, request, verdict.bolt.diameter)];
}

export function anchorageReasons({ anchorage }: Passing): string[] {
  if (anchorage.state === 'barred') return [anchorage.why];
  if ('least' in anchorage && anchorage.least) {
    const { designation, diameter } = anchorage.least;
    return [phrase('timber.smallest', { designation, least: diameter + 1, most: diameter + 2 })];
  }
  if (anchorage.state !== 'fails') return [];
  const { failing } = anchorage.result;
  return failing.length ? failing.map((verdict) => whyNot(verdict, anchorage.request)) : [phrase('timber.unsuited')];
}

export const fastenerText = ({ fasteners: { count, kind, size } }: Rated): string =>
  phrase('timber.fastened', { count, kind: count === 1 ? kind.slice(0, -1) : kind, size });

export const loadOf = ({ demand, capacity }: Limit): string =>
  phrase('fixing.of', { demand: kN(demand), capacity: kN(capacity) });

function connectorLinks(rated: Rated): Link[] {
  const worst = (limits: Limit[]): Limit | undefined => limits.toSorted((a, b) => used(b) - used(a))[0];
  const { designation, type } = rated.connector;
  if (type === 'bracket') {
    const together = rated.utilisation === rated.interaction;
    const detail = `${designation}, ${fastenerText(rated)}: ${together ? phrase('timber.together').toLowerCase() : worst(rated.limits)?.name}`;
    return [
      { name: phrase('timber.link-bracket', { kind: rated.fasteners.kind }), detail, utilisation: rated.utilisation },
    ];
  }
  return (['fasteners', 'steel'] as const).flatMap((link) => {
    const limit = worst(rated.limits.filter((each) => each.link === link));
    if (!limit) return [];
    const what = link === 'steel' ? limit.name.replace(/^Steel/, 'steel') : fastenerText(rated);
    const detail = `${what}: ${loadOf(limit)}`;
    const name = link === 'steel' ? phrase('timber.link-steel') : capital(rated.fasteners.kind);
    return [{ name, detail, utilisation: used(limit) }];
  });
}

function boltLinks(rated: Rated, best: Passing | undefined, request: TimberRequest): Link[] {
  const support = capital(request.support);
  if (!rated.footing) return request.castIn ? [{ name: support, detail: phrase('timber.link-cast') }] : [];
  const bolt = boltOf(best);
  if (!bolt || bolt.verdict.misfit)
    return [
      {
        name: phrase('fixing.bolt'),
        detail: rated.footing.tension ? boltLoadText(rated, request) : phrase('timber.link-no-kt'),
      },
      { name: support, detail: phrase('timber.link-round') },
    ];
  const { verdict } = bolt;
  const checks = fixingReply
    .checks(verdict, bolt.request)
    .filter(({ demand }) => demand)
    .sort((a, b) => b.utilisation - a.utilisation);
  const link = (name: string, subject: string, steel: boolean): Link[] =>
    checks
      .filter(({ label }) => /^(?:Steel|Lever)/.test(label) === steel)
      .slice(0, 1)
      .map(({ label, demand, capacity, utilisation }) => ({
        name,
        detail: `${subject}, ${label.toLowerCase()}: ${phrase('fixing.of', { demand, capacity })}`,
        utilisation,
      }));
  const together = verdict.interaction === verdict.utilisation;
  return [
    ...link(phrase('fixing.bolt'), verdict.bolt.designation, true),
    ...link(phrase('timber.link-concrete'), bolt.request.concrete.name, false),
    ...(together
      ? [{ name: phrase('timber.link-both'), detail: decidingMode(verdict), utilisation: verdict.utilisation }]
      : []),
  ];
}

/** `best` is the same connector when it passes; the bolt under one that fails is not designed. */
export function loadPath(rated: Rated, best: Passing | undefined, request: TimberRequest, grade?: string): Link[] {
  const timber = [grade, phrase('timber.splitting', { density: num(request.density) })].filter(Boolean).join(', ');
  return [
    { name: phrase('timber.link-timber'), detail: timber },
    ...connectorLinks(rated),
    ...boltLinks(rated, best, request),
  ];
}

export function weakestLink(links: Link[]): Link | undefined {
  return links.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))[0];
}
