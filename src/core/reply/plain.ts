/** A reply as plain text, for the terminal, JSON and notifications. */
import type { Block, Doc, Line, Row, Span } from './document.js';

function spanText(span: Span): string {
  if (typeof span === 'string') return span;
  if ('strong' in span) return span.strong;
  if ('example' in span) return `“${span.example}”`;
  if ('person' in span) return span.person.name;
  if ('time' in span) return `${new Date(span.time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return '';
}

export const lineText = (line: Line): string =>
  typeof line === 'string' ? line : line.map(spanText).join('').trimEnd();

function tableLines(rows: Row[]): string[] {
  const width = (column: 'label' | 'detail' | 'value'): number => Math.max(...rows.map((row) => row[column].length));
  const [label, detail, value] = [width('label'), width('detail'), width('value')];
  return rows.map(
    (row) =>
      `${row.label.padEnd(label)}  ${row.detail.padEnd(detail)}  ${row.value.padStart(value)}${row.flag ? `  ← ${row.flag}` : ''}`,
  );
}

function blockText(block: Block): string {
  const lines = block.type === 'table' ? tableLines(block.rows) : block.lines.map(lineText);
  return ('title' in block && block.title ? [block.title, ...lines] : lines).join('\n');
}

export const plainText = (doc: Doc): string => doc.blocks.map(blockText).join('\n\n');

/** The opening lines, which answer the question on their own. */
export const leadText = (doc: Doc): string => (doc.blocks[0] ? blockText(doc.blocks[0]) : '');
