/** A BB connector's or part's entry in a look-up. */

import { prompt } from '../../../prompts.js';
import {
  type Bracket,
  type Connector,
  type FlatAnchor,
  fasteners,
  flanges,
  type HoldDown,
  type Part,
  zebraScrews,
} from '../catalog.js';

const CHARACTERISTIC =
  'Capacities are characteristic, at 350 kg/m³: they are not safe loads. Give me a load for a design.';

function sizeLine({ steel, thickness, vertical, horizontal, width }: Part): string {
  const sizes = Object.entries({ vertical, horizontal, width }).flatMap(([side, range]) =>
    range ? [`${side} ${range}`] : [],
  );
  return [`Steel ${steel}, ${thickness} mm thick`, ...sizes].join(' · ');
}

const fastenerLine = (): string =>
  `For each fastener: ${fasteners()
    .map((row) => `${row.diameter}x${row.length} ${row.kind.slice(0, -1)} ${row.shear}`)
    .join(', ')} kN. Nails are ringed-shank`;

const holeLine = (holes: number[]): string =>
  holes.length ? `Bolt hole Ø${holes.join(', Ø')}` : 'The size of its bolt hole is not in our copy of the ETA';

function flangeLines(name: string): string[] {
  const narrow = name === '40 mm' || name === 'storey';
  const screws = zebraScrews().filter((row) => row.narrow || !narrow);
  return [
    ...flanges()
      .filter(({ flange }) => flange === name)
      .map(
        ({ e, only, tension, counts, effective }) =>
          `Offset ${e}${only && ` (${only} only)`}: steel ${tension} kN · ${counts.join(' / ')} fasteners count as ${effective.join(' / ')}`,
      ),
    `ZEBRA Pias 6.3x19 screws, ${screws[0]?.shear} kN each: ${screws.map(({ holes, effective }) => `holes ${holes} count as ${effective}`).join(', ')}`,
    fastenerLine(),
  ];
}

function holdDownLines({ row }: HoldDown): string[] {
  const seat = (name: string, tension?: number, concrete?: number, timber?: number): string =>
    `${name}: steel ${tension} kN · k_t ${concrete} to concrete or steel, ${timber} to timber`;
  return [
    seat(
      `With ${row.washer ? `washer ${row.washer}` : "the maker's washer"}`,
      row.tension,
      row.kt_concrete,
      row.kt_timber,
    ),
    ...(row.plate
      ? [seat(`With base plate ${row.plate}`, row.plate_tension, row.plate_kt_concrete, row.plate_kt_timber)]
      : []),
    fastenerLine(),
    ...(row.pieces === 2 ? ['Takes a 60 mm, 40 mm, BPD, BPR or BPL flange, which may be weaker than it is'] : []),
    holeLine(row.holes),
  ];
}

function bracketLines({ rows, f4, f5 }: Bracket): string[] {
  const [first] = rows;
  if (!first) return [];
  const unrated = first.holes.length ? '' : 'Not offered, as F4 and F5 need a round hole. ';
  const pair = first.f45_pair
    ? [`${unrated}F4/5 on two: ${first.f45_pair} kN, with the uplift that it causes added to F1`]
    : [];
  return [
    ...rows.map(
      (row) =>
        `On a ${row.member}, ${row.count} fastener${row.count === 1 ? '' : 's'} each: F1 ${row.f1} kN, or ${row.f1_pair} for two${row.f23 ? ` · F2/3 ${row.f23} kN, or ${row.f23_pair} for two` : ''}`,
    ),
    ...(f4.length
      ? [
          `${unrated}F4 on one: ${f4.map((row) => `H ${row.height}: steel ${row.steel}${row.timber ? `, timber ${row.timber}` : ''}`).join('; ')} kN`,
        ]
      : []),
    ...(f5.length
      ? [
          `${unrated}F5 on one, by B × H: ${f5.map((row) => `${row.width} × ${row.height}: ${row.capacity} kN, k_t ${row.kt}`).join('; ')}`,
        ]
      : []),
    ...pair,
    `At least ${first.nails && `${first.nails} ringed-shank nails or `}${first.screws} screws · ${first.washer} mm washer · k_t ${first.kt_concrete} to concrete or steel, ${first.kt_timber} to timber`,
    first.holes.length ? `Slotted (LL), or round (RL) Ø${first.holes.join(', Ø')}` : 'Slotted (LL) only',
  ];
}

const flatLines = ({ row }: FlatAnchor): string[] => [
  `${row.nail} kN a nail · at least ${row.least_count} ringed-shank nails ${row.nails}, or screws ${row.screws}`,
  `Steel ${row.bending} kN bolted with a 43x4 washer, ${row.tension} kN cast in`,
];

function typeLines(connector: Connector): string[] {
  if (connector.type === 'hold-down') return holdDownLines(connector);
  if (connector.type === 'bracket') return bracketLines(connector);
  return connector.type === 'flat anchor' ? flatLines(connector) : flangeLines('storey');
}

export function connectorEntry(connector: Connector): { title: string; lines: string[] } {
  const { designation, type, part } = connector;
  const what =
    type === 'hold-down'
      ? `${connector.row.pieces === 2 ? 'two' : 'one'}-piece hold-down`
      : type === 'bracket'
        ? 'angle bracket'
        : type;
  return {
    title: `${designation} · BB ${what}, ETA-13/1060`,
    lines: [
      sizeLine(part),
      ...typeLines(connector),
      CHARACTERISTIC,
      `${prompt('timber.every').text} ${prompt('timber.single').text}`,
    ],
  };
}

export function partEntry(part: Part): { title: string; lines: string[] } {
  const [, width, bent] = /flange (?:\d+x(\d+)|(BP.))/.exec(part.name) ?? [];
  const flange = bent ?? (width && `${width} mm`);
  return {
    title: `${part.name} · for BB hold-downs, ETA-13/1060`,
    lines: [sizeLine(part), ...(flange ? [...flangeLines(flange), CHARACTERISTIC] : [])],
  };
}
