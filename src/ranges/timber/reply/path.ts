/** The load path below a connector: its bolt and the concrete. */

import { capital, kN, named, percent } from '../../../core/reply/format.js';
import { num } from '../../../core/step.js';
import { type BoltVerdict, leading } from '../../fixing/design.js';
import type { BoltRequest } from '../../fixing/request.js';
import { conditions, decidingMode, whyNot } from '../../fixing/words.js';
import { boltChecks } from '../../fixing/working.js';
import { boltShear, suits } from '../design/anchorage.js';
import type { Passing, Rated } from '../design/design.js';
import type { Limit } from '../design/rating.js';
import type { TimberRequest } from '../design/request.js';
import type { LoadPathFigure } from '../figure.js';

export type Link = LoadPathFigure['links'][number];

/** The bolt that the reply is about: the one that passes, or the nearest miss. */
export function boltOf(
  best: Passing | undefined,
): { verdict: BoltVerdict; request: BoltRequest; passes: boolean } | undefined {
  if (!best || !('request' in best.anchorage)) return undefined;
  const { anchorage } = best;
  const verdict = anchorage.state === 'passes' ? anchorage.verdict : leading(anchorage.result());
  return verdict && { verdict, request: anchorage.request, passes: anchorage.state === 'passes' };
}

function boltLoadText({ footing }: Rated, request: TimberRequest): string {
  const shear = boltShear(request);
  const each = request.count === 2;
  const tension = `${kN(footing?.tension?.kN ?? 0)} design tension${each ? ' each' : ''}`;
  return shear ? `${tension} and ${kN(shear)} shear${each ? ' between them' : ''}` : tension;
}

/** The hole to order or check for, where the bolt decides it. */
function holeText({ footing }: Rated, request: TimberRequest, diameter: number): string[] {
  const all = footing?.holes ?? [];
  const holes = all.filter((hole) => suits(diameter, hole));
  if (request.hole || (all.length && holes.length === all.length)) return [];
  return [all.length ? `round hole Ø${holes.join(' or Ø')}` : `hole at most Ø${diameter + 2}`];
}

/** What becomes of the load below the connector, for the reply's second line. */
export function anchorageText(best: Passing, request: TimberRequest, inBrief = false): string[] {
  const { anchorage, footing } = best;
  const load = boltLoadText(best, request);
  const bolts = request.count === 2 ? 'bolts' : 'bolt';
  if (anchorage.state === 'none')
    return footing?.tension ? [`${bolts} to the ${request.support} not designed: ${load}`] : [];
  if (anchorage.state === 'missing')
    return anchorage.what === 'kt'
      ? [
          `${bolts} not designed: the ETA gives no k_t for it, and prying makes the bolt load more than ${kN(request.f1 / request.count)}`,
        ]
      : [
          `${bolts} not designed yet, as the ${anchorage.what === 'hole' ? 'hole size' : 'spacing'} is not known: ${load}`,
        ];
  const bolt = boltOf(best);
  if (!bolt?.passes)
    return [
      `but no m2 bolt ${anchorage.state === 'barred' ? 'may be used' : 'carries it'}: choose another anchor for ${load}`,
    ];
  const { verdict } = bolt;
  const chosen = `${bolts} ${named(verdict.bolt)} at ${percent(verdict.utilisation)}`;
  const relies = [
    `non-cracked ${bolt.request.concrete.name}, dry interior`,
    ...conditions(verdict.bolt, bolt.request, true),
  ];
  return [chosen, ...holeText(best, request, verdict.bolt.diameter), ...(inBrief ? [] : relies)];
}

export function anchorageReasons({ anchorage }: Passing): string[] {
  if (anchorage.state === 'barred') return [anchorage.why];
  if (anchorage.state === 'missing' && anchorage.least) {
    const { designation, diameter } = anchorage.least;
    return [
      `The smallest bolt that would carry it is ${designation}, for a hole of Ø${diameter + 1} or Ø${diameter + 2}.`,
    ];
  }
  if (anchorage.state !== 'fails') return [];
  const { failing } = anchorage.result();
  return failing.length
    ? failing.map((verdict) => whyNot(verdict, anchorage.request))
    : [
        "That bolt does not suit the connector's hole, which must be 1 or 2 mm larger than the bolt, and for M10 or more.",
      ];
}

export const fastenerText = ({ fasteners: { count, kind, size } }: Rated): string =>
  `${count} ${count === 1 ? kind.slice(0, -1) : kind} ${size} each`;

function connectorLinks(rated: Rated): Link[] {
  const worst = (limits: Limit[]): Limit | undefined =>
    limits.toSorted((a, b) => b.demand / b.capacity - a.demand / a.capacity)[0];
  const { designation, type } = rated.connector;
  if (type === 'bracket') {
    const together = rated.utilisation === rated.interaction;
    const detail = `${designation}, ${fastenerText(rated)}: ${together ? 'loads together' : worst(rated.limits)?.name}`;
    return [{ name: `Bracket and ${rated.fasteners.kind}`, detail, utilisation: rated.utilisation }];
  }
  return (['fasteners', 'steel'] as const).flatMap((link) => {
    const limit = worst(rated.limits.filter((each) => each.link === link));
    if (!limit) return [];
    const what = link === 'steel' ? limit.name.replace(/^Steel/, 'steel') : fastenerText(rated);
    const detail = `${what}: ${kN(limit.demand)} of ${kN(limit.capacity)}`;
    return [
      {
        name: link === 'steel' ? 'Steel' : capital(rated.fasteners.kind),
        detail,
        utilisation: limit.demand / limit.capacity,
      },
    ];
  });
}

function boltLinks(rated: Rated, best: Passing | undefined, request: TimberRequest): Link[] {
  const support = capital(request.support);
  if (!rated.footing) return request.castIn ? [{ name: support, detail: 'cast in' }] : [];
  const bolt = boltOf(best);
  if (!bolt || bolt.verdict.misfit)
    return [
      { name: 'Bolt', detail: rated.footing.tension ? boltLoadText(rated, request) : 'no k_t is given' },
      { name: support, detail: 'round the bolt' },
    ];
  const { verdict } = bolt;
  const checks = boltChecks(verdict, bolt.request)
    .filter(({ demand }) => demand)
    .sort((a, b) => b.utilisation - a.utilisation);
  const link = (name: string, subject: string, steel: boolean): Link[] =>
    checks
      .filter(({ label }) => /^(?:Steel|Lever)/.test(label) === steel)
      .slice(0, 1)
      .map(({ label, demand, capacity, utilisation }) => ({
        name,
        detail: `${subject}, ${label.toLowerCase()}: ${demand} of ${capacity}`,
        utilisation,
      }));
  const together = verdict.interaction === verdict.utilisation;
  return [
    ...link('Bolt', verdict.bolt.designation, true),
    ...link('Concrete', bolt.request.concrete.name, false),
    ...(together
      ? [{ name: 'Bolt and concrete', detail: decidingMode(verdict), utilisation: verdict.utilisation }]
      : []),
  ];
}

/** `best` is the same connector when it passes; the bolt under one that fails is not designed. */
export function loadPath(rated: Rated, best: Passing | undefined, request: TimberRequest, grade?: string): Link[] {
  const timber = `${grade ? `${grade}, ` : ''}${num(request.density)} kg/m³: splitting`;
  return [{ name: 'Timber', detail: timber }, ...connectorLinks(rated), ...boltLinks(rated, best, request)];
}

export function weakestLink(links: Link[]): Link | undefined {
  return links.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))[0];
}
