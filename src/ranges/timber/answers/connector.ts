/** Answers about a connector that may be used, and its fasteners. */

import { type Answer, capital, named, phrase } from '../../../core/index.js';
import { fixingAnswers, fixingReply } from '../../fixing/index.js';
import type { Connector } from '../catalog.js';
import { ETA, type Rated } from '../design/index.js';
import { briefly, cautions } from '../reply/cautions.js';
import { fittings } from '../reply/words.js';
import { passingBolt, proviso, withoutBolt } from './bolt.js';
import type { Subject } from './subject.js';

const { joined, said } = fixingAnswers;

export const fromEta = (text: string, where: string): Answer => ({ text, source: `${ETA}, ${where}` });

/** "17 nails 4x40". */
export const fastenersText = ({ fasteners: { count, kind, size } }: Rated): string =>
  `${count} ${count === 1 ? kind.slice(0, -1) : kind} ${size}`;

export function sizeText({ designation, shape }: Connector): string {
  return phrase(shape.foot ? 'timber-answers.size' : 'timber-answers.size-flat', { ...shape, designation });
}

const fixingsText = (rated: Rated): string =>
  rated.connector.type === 'storey connector' ? phrase('timber.each-storey', rated.fasteners) : fastenersText(rated);

const fillOf = ({ rated, request }: Subject) => ({
  connector: rated.connector.designation,
  count: request.count,
  fasteners: fixingsText(rated),
  parts: [fixingsText(rated), ...fittings(rated).slice(1)].join(', '),
});

/** The other kind of fastener, in the number that then passes. */
function otherFasteners({ rated, best, retry }: Subject): string | undefined {
  const fastenerKind = rated.fasteners.kind === 'nails' ? 'screws' : 'nails';
  const other = best && retry({ fastenerKind, fastenerSize: null, fastenerCount: null });
  if (!other || other.anchorage.state !== best.anchorage.state) return undefined;
  return phrase('timber-answers.other-fasteners', { fasteners: fastenersText(other), reach: other.reach });
}

function nails(subject: Subject): Answer {
  const { fasteners, flange } = subject.rated;
  return said(
    phrase(fasteners.kind === 'nails' ? 'timber-answers.nails' : 'timber-answers.screws', fillOf(subject)),
    flange && phrase('timber-answers.zebra', flange),
    otherFasteners(subject),
    proviso(subject),
  );
}

function nailPattern(subject: Subject): Answer {
  const { type, member } = subject.request;
  const fill = { ...fillOf(subject), member };
  if (type === 'bracket') return said(phrase('timber-answers.pattern-bracket', fill), proviso(subject));
  return said(
    phrase(type === 'flat anchor' ? 'timber-answers.pattern-flat' : 'timber-answers.pattern', fill),
    proviso(subject),
  );
}

function product(subject: Subject): Answer {
  const bolt = passingBolt(subject)?.bolt;
  const fill = fillOf(subject);
  return said(
    phrase('timber-answers.product', fill),
    bolt && phrase('timber-answers.product-bolt', { count: fill.count, bolt: named(bolt) }),
    phrase('timber-answers.unnumbered'),
    proviso(subject),
  );
}

function order(subject: Subject, times = 1): Answer {
  const { rated, request } = subject;
  const [bolt, total] = [passingBolt(subject)?.bolt, times * request.count];
  const each = rated.fasteners.count * (rated.connector.type === 'storey connector' ? 2 : 1);
  const fasteners = `${total * each} ${rated.fasteners.kind} ${rated.fasteners.size}`;
  const list = [
    `${total} × BB ${rated.connector.designation}`,
    fasteners,
    ...(bolt ? [`${total} × ${named(bolt)}`] : []),
  ];
  const fittedWith = fittings(rated).slice(1).join(', ');
  return said(
    phrase('timber-answers.order', { times, list: list.join(', ') }),
    fittedWith && phrase('timber-answers.each-with', { parts: fittedWith }),
    phrase('timber-answers.unnumbered'),
    proviso(subject),
  );
}

function count(subject: Subject): Answer {
  const bolt = passingBolt(subject)?.bolt.designation;
  const fill = fillOf(subject);
  return said(
    phrase('timber-answers.count', fill),
    bolt && phrase('timber-answers.product-bolt', { count: fill.count, bolt }),
    proviso(subject),
  );
}

function size(subject: Subject): Answer {
  const bolt = passingBolt(subject)?.bolt;
  return said(
    sizeText(subject.rated.connector),
    bolt && phrase('timber-answers.bolt-size', { ...bolt }),
    proviso(subject),
  );
}

function washer(subject: Subject): Answer {
  const { footing } = subject.rated;
  if (!footing) return said(withoutBolt(subject));
  return said(capital(phrase('timber-answers.washer', { ...fillOf(subject), seat: footing.seat })), proviso(subject));
}

function install(subject: Subject): Answer {
  const { rated, request } = subject;
  const bolt = passingBolt(subject)?.bolt;
  const conditions = briefly(cautions(request, rated)).join(' · ');
  return said(
    phrase('timber-answers.install', { ...fillOf(subject), conditions }),
    bolt && `${bolt.designation}: ${fixingReply.fittingText(bolt)}`,
    proviso(subject),
  );
}

function positions(subject: Subject): Answer {
  const fixed = passingBolt(subject);
  const room = fixed && fixingReply.roomNeeded(fixed.bolt, fixed.request).join(', ');
  return said(
    phrase(subject.request.count === 1 ? 'timber-answers.place-one' : 'timber-answers.place-two', fillOf(subject)),
    room && phrase('timber-answers.room', { room }),
    proviso(subject),
  );
}

function pairs(subject: Subject): Answer {
  const fill = fillOf(subject);
  return said(phrase(fill.count === 1 ? 'timber-answers.single' : 'timber-answers.pair', fill), proviso(subject));
}

function finish(subject: Subject): Answer {
  const { serviceClass } = subject.request;
  const bolt = passingBolt(subject)?.bolt;
  const id = serviceClass === 3 ? 'timber-answers.finish-outdoors' : 'timber-answers.finish';
  const text = phrase(id, { ...fillOf(subject), serviceClass });
  return fromEta(
    joined(text, bolt && phrase('timber-answers.bolt-finish', { ...bolt }), proviso(subject)),
    'section 3.11',
  );
}

export const OF_CONNECTOR = {
  nails,
  'nail-pattern': nailPattern,
  product,
  order,
  count,
  size,
  washer,
  install,
  positions,
  pairs,
  finish,
};
