/** Answers about the m2 under a connector. */

import { type Answer, capital, kN, named, num, percent, phrase } from '../../../core/index.js';
import { type Fixed, fixingAnswers } from '../../fixing/index.js';
import { pairOn } from '../design/index.js';
import { anchorageText, boltOf } from '../reply/path.js';
import { fixedOf, type Subject } from './subject.js';

const { LEAST, SETTING, joined, leastLength, said, spacingText } = fixingAnswers;

/** Why there is no m2 to speak of, where the connector itself may be used. */
export function withoutBolt({ rated, best, request }: Subject): string {
  const fill = { connector: rated.connector.designation };
  if (!rated.footing) return phrase(request.castIn ? 'timber-answers.cast-in' : 'timber-answers.boltless', fill);
  if (!best) return phrase('timber-answers.bolt-unloaded', fill);
  const why = anchorageText(best, request).join(', ').replace(/^but /, '');
  return phrase('timber-answers.bolt-open', { ...fill, why: capital(why) });
}

/** What must follow a fact about the connector, so that it is not taken for the whole connection. */
export function proviso({ rated, best }: Subject): string | undefined {
  if (!best) return phrase('timber-answers.unloaded');
  if (!rated.footing || best.anchorage.state === 'passes') return undefined;
  return phrase(best.anchorage.state === 'fails' ? 'timber-answers.bolt-fails' : 'timber-answers.bolt-unsettled');
}

export function passingBolt(subject: Subject): Fixed | undefined {
  const fixed = fixedOf(subject);
  return fixed?.passes ? fixed : undefined;
}

const ofBolt =
  (answer: (fixed: Fixed, subject: Subject) => Answer, find = passingBolt) =>
  (subject: Subject): Answer => {
    const fixed = find(subject);
    return fixed ? answer(fixed, subject) : said(withoutBolt(subject));
  };

function bolt(fixed: Fixed, { rated, best, request }: Subject): Answer {
  const { kN: pull = 0, formula, figures: [kt] = [] } = rated.footing?.tension ?? {};
  const fill = { count: request.count, bolt: named(fixed.bolt), connector: rated.connector.designation };
  const used = percent(boltOf(best)?.verdict.utilisation ?? 0);
  const [, hole] = best ? anchorageText(best, request) : [];
  return said(
    phrase('timber-answers.bolt', { ...fill, used, pull: kN(pull), formula, kt }),
    hole && phrase('timber-answers.bolt-hole', { hole }),
  );
}

function fixture({ bolt: { designation, t_fix, size }, request }: Fixed, { rated }: Subject): Answer {
  const fill = { designation, t_fix, hole: size.clearance, fixture: num(request.fixture), seat: rated.footing?.seat };
  return said(
    phrase('timber-answers.fixture', fill),
    request.packing
      ? phrase('timber-answers.packed', { packing: num(request.packing) })
      : phrase('bolt-answers.fixture-tight'),
  );
}

const edge = (fixed: Fixed): Answer => said(LEAST.edge(fixed).text, phrase('timber-answers.nail-edges'));

/** A pair's bolts must also stand within the connectors' feet, either side of the timber. */
function spacing(fixed: Fixed, { rated, request }: Subject): Answer {
  if (request.count === 1) return LEAST.spacing(fixed);
  const now = fixed.request.spacing;
  const feet = (spacing: number) => pairOn(rated, { ...request, spacing, hole: fixed.bolt.size.clearance });
  const { side, spacings: [, widest = 2 * now] = [], widths: [least, most] = [] } = feet(now);
  const found = leastLength(fixed, 'spacing', [now, widest]);
  const [, narrowest] = (found && feet(found.value).widths) ?? [];
  return said(
    side === undefined && phrase('timber-answers.width-decides', { now, least, most }),
    spacingText(fixed, found).text,
    side !== undefined && phrase('timber-answers.widest', { side, widest }),
    narrowest !== undefined && phrase('timber-answers.narrowest', { narrowest }),
  );
}

export function thickness(subject: Subject): Answer {
  const { connector, reach, fasteners } = subject.rated;
  const fixed = fixedOf(subject);
  const timber = phrase('timber-answers.timber-thickness', { ...fasteners, reach, connector: connector.designation });
  return { text: fixed ? joined(LEAST.thickness(fixed).text, timber) : joined(timber, proviso(subject)) };
}

export const OF_BOLT = {
  bolt: ofBolt(bolt),
  drill: ofBolt(SETTING.drill),
  torque: ofBolt(SETTING.torque),
  spanner: ofBolt(SETTING.spanner),
  depth: ofBolt(SETTING.depth),
  'cracked-concrete': ofBolt(SETTING['cracked-concrete']),
  fixture: ofBolt(fixture),
  edge: ofBolt(edge, fixedOf),
  spacing: ofBolt(spacing, fixedOf),
  strength: ofBolt(LEAST.strength, fixedOf),
  thickness,
};
