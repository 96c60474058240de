/** Cells pasted from a spreadsheet, which Slack sends as a table block and leaves out of the message's text. */
import { z } from 'zod';
import { phrase } from '../prompts.js';

const pieceSchema = z.object({
  type: z.string().optional(),
  text: z.string().nullish(),
  value: z.union([z.number(), z.string()]).nullish(),
  url: z.string().nullish(),
  name: z.string().nullish(),
  style: z.union([z.object({ strike: z.boolean().nullish() }), z.string()]).nullish(),
  get elements() {
    return z.array(pieceSchema).optional();
  },
});
type Piece = z.infer<typeof pieceSchema>;

const tableSchema = z.object({ type: z.literal('table'), rows: z.array(z.array(pieceSchema.nullable())) });

/** "1.200" could be read as a thousand and two hundred. */
const numberText = (value: number | string): string =>
  typeof value === 'number' ? String(value).replace(/\.\d{3}$/, '$&0') : value;

function textOf({ type, text, value, url, name, style, elements }: Piece, withStruck: boolean): string {
  if (!withStruck && typeof style === 'object' && style?.strike) return '';
  const parts = elements?.map((piece) => textOf(piece, withStruck));
  if (parts) return parts.join(type === 'rich_text_section' ? '' : ' ');
  return text ?? (value === undefined || value === null ? (url ?? (name ? `:${name}:` : '')) : numberText(value));
}

/** A cell that is struck out whole says so, which leaves its row out. */
function cellText(cell: Piece | null): string {
  const [kept = '', all = ''] = cell ? [false, true].map((withStruck) => textOf(cell, withStruck).trim()) : [];
  const text = kept || !all ? kept : phrase('slack.struck-cell', { text: all });
  return `"${text.replaceAll('"', '""')}"`;
}

/** As tab-separated text. Undefined when there is no table among the blocks. */
export function tableText(blocks: unknown[]): string | undefined {
  const rows = blocks.flatMap((block) => tableSchema.safeParse(block).data?.rows ?? []);
  return rows.length ? rows.map((row) => row.map(cellText).join('\t')).join('\n') : undefined;
}
