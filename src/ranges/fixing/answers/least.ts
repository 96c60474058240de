/** The question turned round: the least room and concrete in which a design's own bolt passes the real check. */

import { type Answer, furthest, num, phrase } from '../../../core/index.js';
import { CLASSES } from '../catalog.js';
import type { BoltRequest } from '../request.js';
import { roomFor } from '../room.js';
import { minimaText } from '../words.js';
import { type Fixed, said } from './fixed.js';

type Length = 'edge' | 'secondEdge' | 'thickness' | 'spacing';

/** More than this makes no difference to any bolt. */
const AMPLE = 5000;

export interface Least {
  value: number;
  /** As it is at that value. */
  request: BoltRequest;
}

/** Works down from the first of `starts` that passes. */
export function leastLength({ retry }: Fixed, key: Length, starts: number[]): Least | undefined {
  const passes = (value: number): boolean => retry({ [key]: value }) !== undefined;
  const from = starts.find(passes);
  if (from === undefined) return undefined;
  const value = furthest(from, 1, 1, passes);
  const request = retry({ [key]: value });
  return request && { value, request };
}

/** A bolt that is used to its limit may need unstated edges to be further off than its card says. */
export function widerClearance({ bolt, request, passes }: Fixed, ...limits: BoltRequest[]): string | undefined {
  const clear = Math.max(...limits.map((limit) => roomFor(bolt.size, limit).clear));
  if (passes && clear <= roomFor(bolt.size, request).clear) return undefined;
  return phrase(request.edges.length ? 'bolt-answers.clear-others' : 'bolt-answers.clear', { clear });
}

function leastText({ bolt, request, passes }: Fixed, what: string, least: string | undefined, now: string): string {
  const fill = { bolt: bolt.designation, what, least, now };
  if (!least) return phrase('bolt-answers.least-none', fill);
  if (!passes) return phrase('bolt-answers.least-failing', fill);
  return phrase(request.tension || request.shear ? 'bolt-answers.least' : 'bolt-answers.least-unloaded', fill);
}

const mm = (length: number): string => `${num(length)} mm`;

function edge(fixed: Fixed): Answer {
  const { bolt, request, values } = fixed;
  const [nearest, other] = request.edges;
  const { clear } = roomFor(bolt.size, request);
  const key = nearest !== undefined && nearest !== values.edge ? 'secondEdge' : 'edge';
  const least = leastLength(fixed, key, [nearest ?? clear, AMPLE]);
  const now = nearest ? mm(nearest) : `${phrase('fixing.no-edge', { reach: clear })} mm`;
  return said(
    leastText(fixed, phrase('bolt-answers.what-edge'), least && mm(least.value), now),
    least && other !== undefined && phrase('bolt-answers.corner', { other: num(other) }),
    least && phrase('bolt-answers.clear-others', { clear: roomFor(bolt.size, least.request).clear }),
  );
}

function thickness(fixed: Fixed): Answer {
  const { thickness: now = fixed.bolt.size.h_min } = fixed.request;
  const least = leastLength(fixed, 'thickness', [now, AMPLE]);
  return said(
    leastText(fixed, phrase('bolt-answers.what-thickness'), least && mm(least.value), mm(now)),
    least && widerClearance(fixed, least.request),
  );
}

export function spacingText(fixed: Fixed, least: Least | undefined): Answer {
  return said(
    leastText(fixed, phrase('bolt-answers.what-spacing'), least && mm(least.value), mm(fixed.request.spacing)),
    least && widerClearance(fixed, least.request),
  );
}

function spacing(fixed: Fixed): Answer {
  const { bolt, request } = fixed;
  if (request.count > 1) return spacingText(fixed, leastLength(fixed, 'spacing', [request.spacing, AMPLE]));
  const text = phrase('bolt-answers.one-bolt', { bolt: bolt.designation, room: minimaText(bolt.size) });
  return said(text, !fixed.passes && phrase('bolt-answers.bolt-fails'));
}

function strength(fixed: Fixed): Answer {
  const [least] = CLASSES.flatMap(({ name }) => fixed.retry({ concreteClass: name }) ?? []);
  const words = least && phrase('bolt-answers.class', least.concrete);
  return said(
    leastText(fixed, phrase('bolt-answers.what-class'), words, fixed.request.concrete.name),
    least?.concrete === CLASSES[0] && phrase('bolt-answers.weakest-class'),
    least && widerClearance(fixed, least),
  );
}

export const LEAST = { edge, thickness, spacing, strength };
