/** Where a passing fixing's bolts stand, and what they may pass through. */

import { type Answer, furthest, num, phrase } from '../../../core/index.js';
import { fixingAnswers, fixingReply } from '../../fixing/index.js';
import type { Subject } from './subject.js';

const { said, widerClearance } = fixingAnswers;
const LAYOUTS = { 1: 'bolt-answers.layout-one', 2: 'bolt-answers.layout-two', 4: 'bolt-answers.layout-four' };

export function positions({ bolt, request }: Subject): Answer {
  const layout = phrase(LAYOUTS[request.count], { bolt: bolt.designation, spacing: num(request.spacing) });
  return said(phrase('bolt-answers.positions', { layout, room: fixingReply.roomNeeded(bolt, request).join(', ') }));
}

/** Through timber or over a gap the fixture is part of the lever, so the bolt may fail before it runs out of thread. */
export function fixture(subject: Subject): Answer {
  const { bolt, request, values, retry } = subject;
  const gap = request.standOff + request.packing;
  const most = furthest(request.fixture, bolt.t_fix, 1, (thickness) => retry({ fixture: thickness }) !== undefined);
  return said(
    phrase('bolt-answers.fixture', { ...bolt.size, bolt: bolt.designation, most: num(most) }),
    values.fixture !== undefined && phrase('bolt-answers.fixture-now', { now: num(values.fixture) }),
    gap ? phrase('bolt-answers.fixture-raised', { gap: num(gap) }) : phrase('bolt-answers.fixture-tight'),
    !request.tension && !request.shear && (gap > 0 || request.timberFixture) && phrase('bolt-answers.fixture-lever'),
    widerClearance(subject, retry({ fixture: most }) ?? request),
  );
}
