/** Answers from Terwa's tables, for the anchors that a question names. */
import { type Answer, type Answers, lazy, phrase } from '../../../core/index.js';
import { read } from '../../../core/reading/index.js';
import { inDigits } from '../../../language/tokens.js';
import type { HbbAnchor } from '../catalog/hbb.js';
import type { TSlotAnchor } from '../catalog/t-slot.js';
import { type Anchor, isNamed, liftingProducts } from '../catalog/terwa.js';
import { hbbSlabThickness, tSlotSlabEdge } from '../design/index.js';
import { KN_A_TONNE } from '../fields.js';
import { LIFT_GRAMMAR } from '../reading/grammar.js';
import { FINISH_WORDS } from '../reply/installation.js';

const allAnchors = lazy(() => [...new Set(liftingProducts().map(({ anchor }) => anchor))]);

/** With no element in the question, "5 t" can only be a load group. */
export function anchorsNamed(text: string): Anchor[] {
  const { sheet } = read(text, LIFT_GRAMMAR);
  const names = sheet.terms.flatMap(({ name, concepts }) => (name && concepts.includes('product') ? name.value : []));
  const system = sheet.value('system') ?? 'T-slot';
  const tonnes =
    /\b(\d\d?(?:[.,]\d)?) ?-?(?:tonners?|(?:t|te|tonnes?|tons?) (?:[\w-]+ )?(?:pin|anchor|t[ -]?slot|socket|hbb|lifter|insert|one|head|size|group))/i.exec(
      inDigits(text),
    )?.[1];
  const group = tonnes && !sheet.value('element') && Math.round(KN_A_TONNE * Number(tonnes.replace(',', '.')));
  return allAnchors().filter((anchor) =>
    names.length
      ? names.some((name) => isNamed(anchor, String(name)))
      : anchor.group === group && anchor.system === system && (anchor.system !== 'HBB' || anchor.thread === 'M'),
  );
}

type Row = (anchors: Anchor[]) => Answer | undefined;

/** "T-050-0120", or for several lengths, "T-050". */
const nameOf = ([first, second]: Anchor[]): string =>
  (second ? first?.name.replace(/[-x]\d+$/, '') : first?.name) ?? '';

/** The anchors are of one size. Where a system's table has nothing for them, the makers' general fact is left to answer. */
function row(
  tSlot?: (own: [TSlotAnchor, ...TSlotAnchor[]], name: string) => string | undefined,
  hbb?: (own: [HbbAnchor, ...HbbAnchor[]], name: string) => string | undefined,
): Row {
  return (anchors) => {
    const [first] = anchors;
    const rest = anchors.slice(1).filter(({ system, group }) => system === first?.system && group === first.group);
    const name = nameOf(first ? [first, ...rest] : []);
    const text =
      first?.system === 'T-slot'
        ? tSlot?.([first, ...(rest as TSlotAnchor[])], name)
        : first && hbb?.([first, ...(rest as HbbAnchor[])], name);
    return text
      ? { text, source: phrase(first?.system === 'HBB' ? 'lift-answers.hbb-tables' : 'lift-answers.t-slot-tables') }
      : undefined;
  };
}

/** One figure for each anchor that a table rates: "360 for 0120, 570 for 0180". */
function listed<Own extends Anchor>(anchors: Own[], figure: (anchor: Own) => number | undefined, unit = 'mm'): string {
  const rated = anchors.flatMap((anchor) => (figure(anchor) === undefined ? [] : anchor));
  const same = rated.length === anchors.length && new Set(rated.map(figure)).size === 1;
  const texts = rated.map((anchor) => `${figure(anchor)} ${unit}${same ? '' : ` (${anchor.name})`}`);
  return [...new Set(texts)].join(', ');
}

function byMember(id: string, name: string, slab: string, wall: string): string | undefined {
  const parts = [
    slab && phrase('lift-answers.in-slab', { list: slab }),
    wall && phrase('lift-answers.in-wall', { list: wall }),
  ];
  return slab || wall ? phrase(id, { name, parts: parts.filter(Boolean).join(' ') }) : undefined;
}

const most = (values: number[]): number | undefined => (values.length ? Math.max(...values) : undefined);
const wallSpacing = ({ beam }: TSlotAnchor): number | undefined => most(beam.rows.map(({ spacing }) => spacing));
const half = (value: number | undefined): number | undefined => value && Math.ceil(value / 2);

export const ROWS = {
  clutch: row(
    ([{ details }], name) =>
      phrase('lift-answers.clutch', { name, tonnes: details.clutch / KN_A_TONNE, clutch: details.clutch }),
    ([{ thread, size }], name) => phrase('lift-answers.loop', { name, thread, size }),
  ),
  recess: row(([{ details }], name) =>
    phrase('lift-answers.recess', { name, ...details, tonnes: details.clutch / KN_A_TONNE }),
  ),
  depth: row(([{ details }], name) => phrase('lift-answers.cover', { name, ...details })),
  size: row(
    (own, name) =>
      phrase('lift-answers.t-slot-size', {
        name,
        ...own[0].diameters,
        lengths: own.map(({ length }) => length).join(', '),
      }),
    (own, name) => {
      const depth = own.find((anchor) => anchor.thread_depth)?.thread_depth;
      const size = phrase('lift-answers.hbb-size', {
        ...own[0],
        name,
        lengths: own.map(({ length }) => length).join(', '),
      });
      return depth ? `${size} ${phrase('lift-answers.thread-depth', { depth })}` : size;
    },
  ),
  finish: ([anchor, other]: Anchor[]): Answer | undefined => {
    const made = liftingProducts().filter((product) => product.anchor === anchor);
    const list = made.map(({ finish, productNumber }) => `${FINISH_WORDS[finish]} (no. ${productNumber})`).join(', ');
    return anchor && !other ? { text: phrase('lift-answers.finishes', { name: anchor.name, list }) } : undefined;
  },
  edge: row(
    (own, name) =>
      byMember(
        'lift-answers.least-edge',
        name,
        listed(own, ({ slab, length, details }) =>
          most(slab.rows.map(({ spacing }) => tSlotSlabEdge(length, details.cover, spacing))),
        ),
        listed(own, (anchor) => half(wallSpacing(anchor))),
      ),
    (own, name) =>
      byMember(
        'lift-answers.least-edge',
        name,
        listed(own, ({ slab }) => slab?.edge),
        listed(own, ({ axial }) => half(axial?.spacing)),
      ),
  ),
  spacing: row(
    (own, name) =>
      byMember(
        'lift-answers.least-spacing',
        name,
        listed(own, ({ slab }) => slab.rows[0]?.spacing),
        listed(own, wallSpacing),
      ),
    (own, name) =>
      byMember(
        'lift-answers.least-spacing',
        name,
        listed(own, ({ slab }) => slab?.spacing),
        listed(own, ({ axial }) => axial?.spacing),
      ),
  ),
  thickness: row(
    (own, name) =>
      byMember(
        'lift-answers.least-thickness',
        name,
        listed(own, ({ slab }) => slab.rows[0]?.thickness),
        listed(own, ({ beam }) => beam.rows[0]?.thickness),
      ),
    (own, name) => {
      const said = byMember(
        'lift-answers.least-thickness',
        name,
        listed(own, ({ slab }) => slab && hbbSlabThickness(slab)),
        listed(own, ({ diagonal }) => diagonal?.thickness),
      );
      const tilting = own.find((anchor) => anchor.tilting)?.tilting;
      return said && tilting ? `${said} ${phrase('lift-answers.to-tilt', tilting)}` : said;
    },
  ),
  bars: row(
    ([{ details }], name) => phrase('lift-answers.t-slot-bars', { name, ...details }),
    (own, name) => {
      const [slab, wall] = [own.find((anchor) => anchor.slab)?.slab, own.find((anchor) => anchor.diagonal)?.diagonal];
      return byMember(
        'lift-answers.hbb-bars',
        name,
        slab ? phrase('lift-answers.slab-bars', slab) : '',
        wall ? phrase('lift-answers.wall-bars', wall) : '',
      );
    },
  ),
  capacity: row(
    (own, name) => phrase('lift-answers.ceiling', { name, group: own[0].group }),
    (own, name) => phrase('lift-answers.ceiling', { name, group: own[0].group }),
  ),
} satisfies Record<string, Row>;

export const TABLES: Answers['tables'] = Object.fromEntries(
  Object.entries({ ...ROWS, most: ROWS.capacity }).map(([topic, answer]) => [
    topic,
    (text) => answer(anchorsNamed(text)),
  ]),
);
