/** What one schedule may cost. The bot is one process, so a file's share of its time and memory is bounded. */
import { setImmediate } from 'node:timers/promises';
import { type Fill, phrase, UserError } from '../core/index.js';

export const MB = 1024 * 1024;
export const MAX_BYTES = 10 * MB;
export const MAX_UNPACKED_BYTES = 50 * MB;
export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 256;
/** Reading a sheet stops here. The margin is for titles, repeated headers and totals. */
export const MAX_SHEET_ROWS = MAX_ROWS + 2000;

/** Stops the whole file. */
export const refused = (id: string, fill?: Fill): UserError => new UserError(phrase(id, fill));

/** Long work is done in slices, so that other people's commands are still acknowledged in time. */
const SLICE_MS = 10;
let sliceBegan = 0;

/** Await this between small steps. It gives way to the event loop once the slice is used up. */
export async function pace(): Promise<void> {
  if (performance.now() - sliceBegan < SLICE_MS) return;
  await setImmediate();
  sliceBegan = performance.now();
}
