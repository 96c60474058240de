/** CSV for spreadsheets, in which no cell can become a formula. */

export type Cell = string | number | undefined;

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  // A spreadsheet set to another separator splits a cell at ";" or a tab, so what follows those is guarded too.
  const text = cell.replace(/(^|[;\t\r\n])(\s*[=+\-@＝＋－＠])/g, "$1'$2");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Begins with a byte-order mark, without which Excel misreads × and β. */
export function csv(rows: Cell[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('')}`;
}
