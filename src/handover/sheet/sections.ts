/** What a calculation sheet says, in the order that a checker reads it. */
import type { Handover } from '../../assistant/api.js';
import type { Picture } from '../../core/drawing/drawing.js';
import { COLOURS } from '../../core/drawing/drawing.js';
import type { Text } from '../../core/drawing/text.js';
import type { Origin } from '../../core/inputs.js';
import { footer } from '../../core/reply/design.js';
import type { Block, Person } from '../../core/reply/document.js';
import { named, percent } from '../../core/reply/format.js';
import { lineText } from '../../core/reply/plain.js';
import type { DesignView, ShownInput } from '../../core/reply/view.js';
import { num, type Step, within } from '../../core/step.js';
import { prompt } from '../../prompts.js';
import { STALE, VERDICTS } from '../status.js';
import {
  BODY,
  banner,
  bullets,
  type Column,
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
import { BODY_HEIGHT, type Strip } from './page.js';

const ORIGINS: Record<Origin, string> = { stated: 'Stated', default: 'Channel default', assumed: 'Assumed' };
const SKETCH_SCALE = 0.75;
const PAIRS: Column[] = [{ share: 0.22, style: STRONG }, { share: 0.78 }];

const ours = (notation: string): Text => ({ notation });
const row = (...cells: Text[]): Row => ({ cells: cells.map((cell) => [cell]) });
const when = (time: number): string => lineText([{ time }]);
const who = ({ id, name }: Person): string => (name && name !== id ? `${name} (${id})` : id);

function subsection(title: string | undefined, strips: Strip[]): Strip[] {
  return title && strips.length ? [...heading(ours(title), 9), ...strips] : strips;
}

function titleBlock({ ref, mark, author, at, checked, edited, catalogVersion, view }: Handover): Strip[] {
  const columns = [0.13, 0.37, 0.13, 0.37].map((share, i) => ({ share, style: i % 2 ? BODY : STRONG }));
  const { words, colour } = VERDICTS[view.verdict];
  return [
    ...prose('Calculation sheet', { size: 18, bold: true }),
    ...prose(view.title, { size: 12 }),
    space(4),
    ...table(columns, [
      row('Mark', mark ?? 'None given', 'Design', ref ? `#${ref.number}, revision ${ref.revision}` : 'Not saved'),
      row('Author', who(author), 'Date', when(at)),
      row(
        'Checked',
        checked ? `${who(checked.by)}, ${when(checked.at)}` : 'Not yet checked',
        'Catalogue',
        `version ${catalogVersion}`,
      ),
    ]),
    ...(edited ? banner(STALE, prompt('replies.stale', { revision: edited }).text, COLOURS.amber) : []),
    ...banner(words, view.answer, colour),
  ];
}

function findings({ notes, view }: Handover): Strip[] {
  const changes = view.suggestions.map(({ say, outcome }) => `With “${say}”: ${outcome}`);
  return [
    ...subsection('Take care', bullets(view.warnings.map(ours))),
    ...subsection('How the request was read', bullets(notes)),
    ...subsection(view.verdict === 'pass' ? 'Products ruled out' : 'Reasons', bullets(view.reasons.map(ours))),
    ...subsection('Still needed', bullets(view.question?.message.split('\n') ?? [])),
    ...subsection(view.verdict === 'pass' ? 'Other ways' : 'What would work', bullets(changes)),
  ];
}

/** An input's text stands alone, as in "length 5000 mm". Beside its label it need not repeat it. */
function inputValue({ key, label, text }: ShownInput): Text {
  if (key === 'mark') return text;
  return ours(text.startsWith(`${label.toLowerCase()} `) ? text.slice(label.length + 1) : text);
}

function inputs(view: DesignView): Strip[] {
  return table(
    [
      { title: 'Input', share: 0.28 },
      { title: 'Value', share: 0.54 },
      { title: 'Origin', share: 0.18 },
    ],
    view.inputs.map((input) => row(ours(input.label), inputValue(input), ORIGINS[input.origin])),
  );
}

function working(view: DesignView): Strip[] {
  const sources = [...new Set(view.working.flatMap(({ steps }) => steps.map(({ source }) => source)))];
  const columns: Column[] = [
    { title: 'Step', share: 0.3 },
    { title: 'Formula and numbers', share: 0.48 },
    { title: 'Result', share: 0.14, align: 'right', style: STRONG },
    { title: 'Source', share: 0.08, align: 'right' },
  ];
  const stepRow = ({ name, symbol, formula, numbers, value, unit, source }: Step): Row => ({
    cells: [
      [ours(name)],
      [ours([symbol, formula].filter(Boolean).join(' = ')), ...(numbers ? [ours(`= ${numbers}`)] : [])],
      [`${num(value, unit === 'mm' ? 1 : 3)} ${unit}`],
      [`[${sources.indexOf(source) + 1}]`],
    ],
  });
  return [
    ...view.working.flatMap(({ title, steps }) => subsection(title, table(columns, steps.map(stepRow)))),
    ...subsection('Sources', together(sources.flatMap((source, i) => prose(ours(`[${i + 1}] ${source}`))))),
  ];
}

function utilisation({ checks }: DesignView): Strip[] {
  const highest = Math.max(...checks.map((check) => check.utilisation));
  const figures = ['Demand', 'Capacity', 'Utilisation'].map(
    (title): Column => ({ title, share: 0.15, align: 'right' }),
  );
  return table(
    [{ title: 'Stage or failure mode', share: 0.38 }, ...figures, { title: 'Result', share: 0.17, style: STRONG }],
    checks.map(({ label, demand, capacity, utilisation: used }) => ({
      ...row(
        ours(label),
        demand,
        capacity,
        percent(used),
        `${within(used) ? 'OK' : 'FAILS'}${used === highest ? ', decides' : ''}`,
      ),
      colour: within(used) ? undefined : COLOURS.red,
    })),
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
  const others = options.slice(1).map((option) => `${named(option)} at ${percent(option.utilisation)}`);
  return table(PAIRS, [
    ...installation.map(({ label, text }) => row(ours(label), ours(text))),
    ...(order.length ? [{ cells: [['Order numbers'], order.map((item) => `${item.quantity} × ${named(item)}`)] }] : []),
    ...(others.length
      ? [row('Also pass', `${others.join('; ')}. Each has its own distances and installation data.`)]
      : []),
  ]);
}

function sketch({ verdict }: DesignView, picture?: Picture): Strip[] {
  if (!picture) return [];
  const scale = Math.min(SKETCH_SCALE, (0.85 * BODY_HEIGHT) / picture.height);
  const { words, colour } = VERDICTS[verdict];
  return [
    ...(verdict === 'pass' ? [] : kept(prose(words, { ...STRONG, colour }))),
    { height: picture.height * scale, items: [], inset: { picture, scale } },
  ];
}

function signOff({ author, at, checked }: Handover): Strip[] {
  const columns = [
    { share: 0.24, style: STRONG },
    { title: 'Name', share: 0.28 },
    { title: 'Date', share: 0.23 },
    { title: 'Signature', share: 0.25 },
  ];
  const rows = [
    row('Prepared by', who(author), when(at)),
    checked ? row('Checked by', who(checked.by), when(checked.at)) : row('Checked by'),
    row('Responsible engineer'),
  ];
  const record = checked
    ? 'Marked as checked in Anchorbot, which records who did so and not their competence.'
    : 'Nobody has marked this revision as checked.';
  return [
    ...kept(
      table(
        columns,
        rows.map((entry) => ({ ...entry, extra: 14 })),
      ),
    ),
    space(4, true),
    ...prose(`${record} A later revision of the design replaces this sheet.`, SMALL),
  ];
}

export function sheetStrips(design: Handover, picture?: Picture): Strip[] {
  const { view } = design;
  const sections: [string, Strip[]][] = [
    ['Summary', [...view.body.flatMap(bodyBlock), ...findings(design)]],
    ['Inputs', inputs(view)],
    ['Calculation', working(view)],
    ['Utilisation', utilisation(view)],
    ['Product, reinforcement and installation', product(view)],
    ['Sketch', sketch(view, picture)],
    ['What was not checked', prose(footer(view))],
    ['Sign-off', signOff(design)],
  ];
  return [
    ...titleBlock(design),
    ...sections
      .filter(([, strips]) => strips.length)
      .flatMap(([title, strips], i) => [...heading(`${i + 1}. ${title}`, 12), ...strips]),
  ];
}
