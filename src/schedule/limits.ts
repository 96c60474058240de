/** What one schedule may cost. The bot is one process, so a file's share of its time and memory is bounded. */
import { UserError } from '../errors.js';
import { type Fill, phrase } from '../prompts.js';

export const MB = 1024 * 1024;
export const MAX_BYTES = 10 * MB;
export const MAX_UNPACKED_BYTES = 50 * MB;
export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 256;
/** Reading a sheet stops here. The margin is for titles, repeated headers and totals. */
export const MAX_SHEET_ROWS = MAX_ROWS + 2000;

/** Stops the whole file. */
export const refused = (id: string, fill?: Fill): UserError => new UserError(phrase(id, fill));
