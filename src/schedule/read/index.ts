/** Tells a file's kind from its bytes, since a name such as "export.xls" is often wrong. */
import { MAX_BYTES, MB, refused } from '../limits.js';
import type { Sheet } from './sheet.js';

const begins = (bytes: Buffer, hex: string): boolean => bytes.toString('hex', 0, hex.length / 2) === hex;

export async function* sheetsOf(bytes: Buffer): AsyncGenerator<Sheet> {
  if (bytes.length > MAX_BYTES) throw refused('schedule.too-big', { limit: MAX_BYTES / MB });
  if (begins(bytes, 'd0cf11e0')) throw refused('schedule.old-excel');
  if (begins(bytes, '255044462d')) throw refused('schedule.not-a-table');
  if (begins(bytes, '504b0304') || begins(bytes, '504b0506')) yield* (await import('./xlsx.js')).xlsxSheets(bytes);
  else yield await (await import('./text.js')).textSheet(bytes);
}
