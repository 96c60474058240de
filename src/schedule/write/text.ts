/** Any text as a workbook's cell can hold it. */

/** The most that Excel takes in a cell. */
const MAX_TEXT = 32_767;
/** What the library would drop or XML would alter, and an underscore that would read as an escape. */
const UNSAFE = /[^\P{Cc}\t\n]|[\uFDD0-\uFDEF\uFFFD-\uFFFF]|_(?=x[\da-fA-F]{4})/gu;

/** The format's own escape. */
const escaped = (sign: string): string => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

export function cellText(text: string): string {
  // The library looks texts up in a plain object, where "constructor" and its like are already taken.
  if (text in Object.prototype) return text.replace(/^./, escaped);
  const cut = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 1).replace(/\p{Cs}$/u, '')}…` : text;
  return cut.replace(/\p{Cs}/gu, '\uFFFD').replace(UNSAFE, escaped);
}
