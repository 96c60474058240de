/** Answers from the ETA's tables, with no design. */

import { type Answer, type Answers, capital, isDoubt, kN, phrase, TOLERANCE } from '../../../core/index.js';
import { fixingAnswers } from '../../fixing/index.js';
import { type Connector, fasteners } from '../catalog.js';
import { type Capacities, capacitiesOf, type TimberRequest } from '../design/index.js';
import { resolveTimber } from '../request/resolve.js';
import { fastenersText, fromEta, sizeText } from './connector.js';
import { connectorsIn, type Named } from './named.js';

const { joined } = fixingAnswers;

/** More products than this are summed up and not listed. */
const FEW = 3;

const unique = (texts: string[]): string[] => [...new Set(texts)];
const either = (items: (string | number)[], mark = ''): string =>
  items.map((item) => `${mark}${item}`).join(` ${phrase('timber.or')} `);

/** What a connector is called together with those that share its figures. */
function familyOf({ type, names, designation }: Connector, by: Named['by']): string {
  return by === 'name' || type === 'bracket' ? designation : (names[0] ?? designation);
}

/** "Fact for A, B; other fact for C". A whole type that agrees goes by the type's name. */
function grouped({ connectors, by }: Named, fact: (connector: Connector) => string): string {
  return unique(connectors.map(fact))
    .map((text) => {
      const agrees = ({ type }: Connector): boolean =>
        by !== 'name' && connectors.every((other) => other.type !== type || fact(other) === text);
      const own = connectors.filter((connector) => fact(connector) === text);
      const which = unique(own.map((each) => (agrees(each) ? `${each.type}s` : familyOf(each, by)))).join(', ');
      return capital(phrase('timber-answers.for', { fact: text, which }));
    })
    .join(' ');
}

const about =
  (where: string, answer: (named: Named) => string | undefined) =>
  (question: string): Answer | undefined => {
    const named = connectorsIn(question);
    if (named.unknown) return fromEta(phrase('timber-answers.unknown', { ...named }), 'annex A');
    const text = answer(named);
    return text ? fromEta(text, where) : undefined;
  };

const sizesOf = (kind: string): string =>
  either(fasteners().flatMap((row) => (row.kind === kind ? [`${row.diameter}x${row.length}`] : [])));

function fastenersOf(connector: Connector): string {
  const least = connector.type === 'bracket' ? connector.rows[0] : connector.type === 'flat anchor' && connector.row;
  if (!least) return phrase('timber-answers.sizes', { nails: sizesOf('nails'), screws: sizesOf('screws') });
  return phrase(least.nails ? 'timber-answers.least-sizes' : 'timber-answers.screws-only', least);
}

function patternOf(connector: Connector): string {
  if (connector.type === 'flat anchor') return phrase('timber-answers.count-flat', connector.row);
  if (connector.type !== 'bracket') return phrase('timber-answers.count-free');
  return phrase('timber-answers.count-bracket', {
    counts: either(connector.rows.map((row) => phrase('timber-answers.count-on', row))),
  });
}

function nails(named: Named): string {
  const [only, ...others] = named.connectors;
  const counts = named.by === 'name' && only && !others.length && grouped(named, patternOf);
  return joined(grouped(named, fastenersOf), counts, phrase('timber-answers.never-smooth'));
}

function washerOf(connector: Connector): string {
  if (connector.type === 'storey connector') return phrase('timber-answers.washer-none');
  if (connector.type === 'flat anchor') return phrase('timber.flat-washer');
  if (connector.type === 'bracket') return phrase('timber-answers.washer-thick', connector.rows[0]);
  const { washer, plate } = connector.row;
  if (!washer) return phrase('timber-answers.washer-own');
  return either([
    phrase('timber.washer', { size: washer }),
    ...(plate ? [phrase('timber.base-plate', { size: plate })] : []),
  ]);
}

function holeOf(connector: Connector): string {
  if (connector.type === 'storey connector') return phrase('timber-answers.hole-none');
  const holes =
    connector.type === 'bracket' ? connector.rows[0]?.holes : connector.type === 'hold-down' ? connector.row.holes : [];
  if (!holes?.length) return phrase('timber-answers.hole-unknown');
  return phrase('timber-answers.hole', { holes: either(holes, 'Ø') });
}

function prying(connector: Connector): string | undefined {
  const row = connector.type === 'bracket' ? connector.rows[0] : connector.type === 'hold-down' && connector.row;
  return row ? phrase('timber-answers.kt', row) : undefined;
}

function bolt(named: Named): string {
  const factors = unique(named.connectors.map((each) => prying(each) ?? ''));
  const bolted = named.connectors.some(({ type }) => type !== 'storey connector');
  return joined(
    bolted && phrase('timber-answers.bolt-rule'),
    named.by && grouped(named, holeOf),
    factors.length === 1 && factors[0],
    bolted && phrase('timber-answers.bolt-design'),
  );
}

/** In C24, on the member on which it carries the most. */
function carried(connector: Connector, duration: TimberRequest['duration']): (Capacities & { on: string }) | undefined {
  const member = connector.type === 'bracket' ? connector.rows[0]?.member : undefined;
  const request = resolveTimber({ stated: { product: connector.designation, duration, member }, defaults: {} });
  const found = isDoubt(request) ? undefined : capacitiesOf(connector, request);
  const on = member ? ` ${phrase('timber.on-member', { member })}` : '';
  return found && 'rated' in found ? { ...found, on } : undefined;
}

const upliftOf = (connector: Connector): number => carried(connector, 'short-term')?.uplift ?? 0;
const roundedDown = (load: number): string => kN(Math.floor((load + TOLERANCE) * 100) / 100);

function carryingText(connector: Connector): string | undefined {
  const wind = carried(connector, 'short-term');
  if (!wind) return undefined;
  const { rated, uplift, on } = wind;
  const fill = { connector: connector.designation, uplift: roundedDown(uplift), fasteners: fastenersText(rated), on };
  return phrase('timber-answers.carries', fill);
}

function strongest({ connectors }: Named): string | undefined {
  const [best] = connectors.toSorted((a, b) => upliftOf(b) - upliftOf(a));
  return (
    best &&
    phrase(connectors.length > 1 ? 'timber-answers.strongest' : 'timber-answers.only', { text: carryingText(best) })
  );
}

function capacity(named: Named): string {
  const listed = named.by === 'name' && named.connectors.length <= FEW;
  const text = listed ? `${named.connectors.map(carryingText).join('; ')}.` : strongest(named);
  return joined(text, phrase('timber-answers.carries-basis'));
}

function listing({ connectors, by }: Named): string {
  if (by)
    return phrase('timber-answers.listing', { list: connectors.map(({ designation }) => designation).join(', ') });
  const types = unique(connectors.map(({ type }) => type)).map((type) => {
    const count = connectors.filter((each) => each.type === type).length;
    return `${count} ${type}${count > 1 ? 's' : ''}`;
  });
  return phrase('timber-answers.listing', { list: types.join(', ') });
}

const range = (named: Named): string => joined(strongest(named), phrase('timber-answers.basis-brief'), listing(named));

function size(named: Named): string {
  const { connectors } = named;
  if (connectors.length <= FEW + 1) return joined(...connectors.map(sizeText));
  return joined(listing(named), phrase('timber-answers.by-name'));
}

const steelOf = ({ part }: Connector): string => phrase('timber-answers.steel', part);

export const TIMBER_TABLES: Answers['tables'] = {
  nails: about('table A.7', nails),
  'nail-pattern': about('annex B', (named) => joined(grouped(named, patternOf), phrase('timber-answers.drawings'))),
  bolt: about('annexes A and B', bolt),
  washer: about('tables B.1, B.2, B.7 and B.22', (named) => grouped(named, washerOf)),
  material: about('tables A.1, A.3 and A.5', (named) => grouped(named, steelOf)),
  size: about('tables A.2, A.4 and A.6', size),
  capacity: about('annex B', capacity),
  most: about('annex B', capacity),
  range: about('annexes A and B', range),
};
