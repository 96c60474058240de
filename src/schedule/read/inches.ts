/** The inch sign is also CSV's quotation mark. Some exports leave it bare in a quoted cell, or double it in a bare one. */

const FIGURE = /[\d½¼¾⅛⅜⅝⅞]/;
const MAX_CELL = 2000;
const CELL_END = /[\r\n]|^$/;

/** Where a quoted cell's closing mark is, if the cell keeps CSV's rules. */
function strictEnd(text: string, open: number, delimiter: string): number | undefined {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  let next = at + 1;
  while (text[next] === ' ') next++;
  return at >= 0 && (text[next] === delimiter || CELL_END.test(text.charAt(next))) ? at : undefined;
}

/** Where it is on the same line, if every mark before it follows a figure and so stands for inches. */
function looseEnd(text: string, open: number, delimiter: string): number | undefined {
  for (let at = open + 1; at < open + MAX_CELL && !CELL_END.test(text.charAt(at)); at++) {
    if (text[at] !== '"') continue;
    if (text[at + 1] === delimiter || CELL_END.test(text.charAt(at + 1))) return at;
    if (!FIGURE.test(text.charAt(text[at - 1] === '"' ? at - 2 : at - 1))) return undefined;
  }
  return undefined;
}

function beginsCell(text: string, at: number, delimiter: string): boolean {
  let before = at - 1;
  while (delimiter !== '\t' && text[before] === ' ') before--;
  return text[before] === delimiter || CELL_END.test(text.charAt(before));
}

/** The text in parts, with its inch signs written as CSV wants them. What is already CSV is never changed. */
export function* withInchesMended(text: string, delimiter: string): Generator<string> {
  let from = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', from)) {
    yield text.slice(from, at + 1);
    from = at + 1;
    if (!beginsCell(text, at, delimiter)) {
      if (text[from] === '"' && FIGURE.test(text.charAt(at - 1))) from++;
      continue;
    }
    const strict = strictEnd(text, at, delimiter);
    const end = strict ?? looseEnd(text, at, delimiter);
    if (end === undefined) continue;
    const inside = text.slice(from, end);
    yield `${strict === undefined ? inside.replace(/""?/g, '""') : inside}"`;
    from = end + 1;
  }
  yield text.slice(from);
}
