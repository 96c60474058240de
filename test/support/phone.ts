/** The lines that text takes when it is wrapped at 40 columns, blank ones included. */
export function phoneLines(text) {
  return text.split('\n').reduce((count, line) => count + (line.match(/\S.{0,39}(?=\s|$)|\S+/g)?.length ?? 1), 0);
}
