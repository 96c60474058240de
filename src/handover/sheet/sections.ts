/** What a calculation sheet says, in the order that a checker reads it. */
import type { Handover } from '../../assistant/api.js';
import { COLOURS, type Picture } from '../../core/drawing/drawing.js';
import { type Text, wrap } from '../../core/drawing/text.js';
import type { Block, DesignView, Origin, Person, ShownInput, Step } from '../../core/index.js';
import { footer, lineText, named, num, percent, phrase, sourcesOf, within } from '../../core/index.js';
import { conditionTexts, holdTexts, leadTexts, verdictOf } from '../status.js';
import {
  BODY,
  banner,
  bullets,
  type Cell,
  type Column,
  cellWidth,
  heading,
  kept,
  prose,
  type Row,
  SMALL,
  STRONG,
  space,
  table,
  together,
} from './blocks.js';
import { BODY_HEIGHT, BODY_WIDTH, type Strip } from './page.js';

const ORIGINS: Record<Origin, string> = { stated: 'sheet.stated', default: 'sheet.default', assumed: 'sheet.assumed' };
const SKETCH_SCALE = 0.75;
/** Of a page's height, so that the closing sections fit below it. */
const SKETCH_SHARE = 0.58;
const FORMULA_SHARE = 0.47;
const PAIRS: Column[] = [{ share: 0.22, style: STRONG }, { share: 0.78 }];

const ours = (notation: string): Text => ({ notation });
const row = (...cells: Text[]): Row => ({ cells: cells.map((cell) => [cell]) });
const when = (time: number): string => lineText([{ time }]);
const who = ({ id, name }: Person): string => (name && name !== id ? `${name} (${id})` : id);

/** The entry holds the columns' titles: "Input | Value". */
function titled(id: string, columns: Column[]): Column[] {
  const titles = phrase(id).split(' | ');
  return columns.map((column, i) => ({ ...column, title: titles[i] }));
}

function subsection(title: string | undefined, strips: Strip[]): Strip[] {
  return title && strips.length ? [...heading(ours(title), 9), ...strips] : strips;
}

function titleBlock(design: Handover): Strip[] {
  const { ref, mark, author, at, checked, catalogVersion, view } = design;
  const columns = [0.13, 0.37, 0.13, 0.37].map((share, i) => ({ share, style: i % 2 ? BODY : STRONG }));
  const { words, colour } = verdictOf(design);
  const number = ref ? phrase('sheet.number', { ...ref }) : phrase('sheet.unsaved');
  const checker = checked ? `${who(checked.by)}, ${when(checked.at)}` : phrase('sheet.unchecked');
  return [
    ...prose(phrase('sheet.title'), { size: 18, bold: true }),
    ...prose(view.title, { size: 12 }),
    space(4),
    ...table(columns, [
      row(phrase('sheet.mark'), mark ?? phrase('sheet.no-mark'), phrase('sheet.ref'), number),
      row(phrase('sheet.author'), who(author), phrase('sheet.date'), when(at)),
      row(phrase('sheet.checked'), checker, phrase('sheet.catalogue'), phrase('sheet.version', { catalogVersion })),
    ]),
    ...holdTexts(design).flatMap((text) => banner(phrase('holds.short'), [text], COLOURS.red)),
    ...banner(words, [view.answer, ...conditionTexts(design), ...leadTexts(design)], colour),
  ];
}

function findings({ notes, view, holds }: Handover): Strip[] {
  const changes = (holds.length ? [] : view.suggestions).map(({ say, outcome }) =>
    phrase('sheet.with', { say, outcome }),
  );
  const list = (id: string, texts: Text[]): Strip[] => subsection(phrase(id), bullets(texts));
  return [
    ...list('sheet.warnings', view.warnings.map(ours)),
    ...list('sheet.notes', notes),
    ...list(view.verdict === 'pass' ? 'sheet.ruled-out' : 'sheet.reasons', view.reasons.map(ours)),
    ...list('sheet.needed', view.question?.message.split('\n') ?? []),
    ...list(view.verdict === 'pass' ? 'sheet.other-ways' : 'sheet.remedies', changes),
  ];
}

/** An input's text stands alone, as in "length 5000 mm". Beside its label it need not repeat it. */
function inputValue({ key, label, text }: ShownInput): Text {
  if (key === 'mark') return text;
  return ours(text.startsWith(`${label.toLowerCase()} `) ? text.slice(label.length + 1) : text);
}

function inputs(view: DesignView): Strip[] {
  return table(
    titled('sheet.input-columns', [{ share: 0.28 }, { share: 0.54 }, { share: 0.18 }]),
    view.inputs.map((input) => row(ours(input.label), inputValue(input), phrase(ORIGINS[input.origin]))),
  );
}

/** The numbers get a line of their own only when they do not fit beside the formula. */
function formulaCell({ symbol, formula, numbers }: Pick<Step, 'symbol' | 'formula' | 'numbers'>): Cell {
  const parts = [[symbol, formula].filter(Boolean).join(' = '), ...(numbers ? [`= ${numbers}`] : [])];
  const whole = ours(parts.join(' '));
  return wrap(whole, cellWidth(FORMULA_SHARE), BODY).length > 1 ? parts.map(ours) : [whole];
}

function working(view: DesignView): Strip[] {
  const sources = sourcesOf(view);
  const columns = titled('sheet.step-columns', [
    { share: 0.28 },
    { share: FORMULA_SHARE },
    { share: 0.17, align: 'right', style: STRONG },
    { share: 0.08, align: 'right' },
  ]);
  const stepRow = ({ name, value, unit, source, ...step }: Step): Row => ({
    cells: [
      [ours(name)],
      formulaCell(step),
      [`${num(value, unit === 'mm' ? 1 : 3)} ${unit}`],
      [`[${sources.indexOf(source) + 1}]`],
    ],
  });
  return [
    ...view.working.flatMap(({ title, steps }) => subsection(title, table(columns, steps.map(stepRow)))),
    ...subsection(
      phrase('sheet.sources'),
      together(sources.flatMap((source, i) => prose(ours(`[${i + 1}] ${source}`)))),
    ),
  ];
}

function utilisation({ checks }: DesignView): Strip[] {
  const highest = Math.max(...checks.map((check) => check.utilisation));
  const figure: Column = { share: 0.15, align: 'right' };
  return table(
    titled('sheet.check-columns', [{ share: 0.38 }, figure, figure, figure, { share: 0.17, style: STRONG }]),
    checks.map(({ label, demand, capacity, utilisation: used }) => {
      const result = phrase(within(used) ? 'sheet.ok' : 'sheet.fails');
      const last = used === highest ? phrase('sheet.decides', { result }) : result;
      return {
        ...row(ours(label), demand, capacity, percent(used), last),
        colour: within(used) ? undefined : COLOURS.red,
      };
    }),
  );
}

function bodyBlock(block: Block): Strip[] {
  if (block.type !== 'table')
    return subsection(
      'title' in block ? block.title : undefined,
      bullets(block.lines.map((text) => ours(lineText(text)))),
    );
  const columns: Column[] = [
    { share: 0.28 },
    { share: 0.39 },
    { share: 0.2, align: 'right', style: STRONG },
    { share: 0.13 },
  ];
  const rows = block.rows.map(({ label, detail, value, flag }) => row(ours(label), ours(detail), value, flag ?? ''));
  return [...subsection(block.title, table(columns, rows)), space(5)];
}

function product({ installation, order, options }: DesignView): Strip[] {
  const others = options
    .slice(1)
    .map((option) => phrase('sheet.option', { name: named(option), used: percent(option.utilisation) }));
  const lines = order.map((item) => `${item.quantity} × ${named(item)}`);
  return table(PAIRS, [
    ...installation.map(({ label, text }) => row(ours(label), ours(text))),
    ...(order.length ? [{ cells: [[phrase('sheet.order')], lines] }] : []),
    ...(others.length ? [row(phrase('sheet.also'), phrase('sheet.others', { list: others.join('; ') }))] : []),
  ]);
}

/** This page may go to the yard alone, so it repeats what the drawing relies on. */
function sketch(design: Handover, picture?: Picture): Strip[] {
  const { verdict, answer } = design.view;
  if (!picture) return [];
  const scale = Math.min(SKETCH_SCALE, BODY_WIDTH / picture.width, (SKETCH_SHARE * BODY_HEIGHT) / picture.height);
  const { words, colour } = verdictOf(design);
  const above =
    verdict === 'pass'
      ? [answer, ...conditionTexts(design)].flatMap((text) => prose(text))
      : prose(words, { ...STRONG, colour });
  return [...kept(above), { height: picture.height * scale, items: [], inset: { picture, scale } }];
}

function signOff({ author, at, checked }: Handover): Strip[] {
  const signed = titled('sheet.sign-columns', [{ share: 0.28 }, { share: 0.23 }, { share: 0.25 }]);
  const rows = [
    row(phrase('sheet.prepared-by'), who(author), when(at)),
    row(phrase('sheet.checked-by'), ...(checked ? [who(checked.by), when(checked.at)] : [])),
    row(phrase('sheet.engineer')),
  ].map((entry) => ({ ...entry, extra: 14 }));
  return [
    ...kept(table([{ share: 0.24, style: STRONG }, ...signed], rows)),
    space(4, true),
    ...prose(phrase(checked ? 'sheet.record' : 'sheet.no-record'), SMALL),
  ];
}

export function sheetStrips(design: Handover, picture?: Picture): Strip[] {
  const { view } = design;
  const sections: [string, Strip[]][] = [
    ['sheet.summary', [...view.body.flatMap(bodyBlock), ...findings(design)]],
    ['sheet.inputs', inputs(view)],
    ['sheet.working', working(view)],
    ['sheet.utilisation', together(utilisation(view))],
    ['sheet.product', together(product(view))],
    ['sheet.sketch', sketch(design, picture)],
    ['sheet.not-checked', prose(footer(view))],
    ['sheet.sign-off', signOff(design)],
  ];
  const numbered = sections
    .filter(([, strips]) => strips.length)
    .map(([id, strips], i) => [...heading(`${i + 1}. ${phrase(id)}`, 12), ...strips]);
  const body = [...titleBlock(design), ...numbered.slice(0, -2).flat()];
  // A signature shares its page with the end of what it signs.
  return [...body.slice(0, -1), ...together([...body.slice(-1), ...numbered.slice(-2).flat()])];
}
