/** One schedule, from its bytes and the corrections in its thread to its reply. */
import { brief } from '../assistant/replies.js';
import { type Doc, phrase, UserError } from '../core/index.js';
import type { Said } from '../store/schedules.js';
import { type Amendment, amender } from './amendments.js';
import { correctionsOf } from './corrections.js';
import { columnLines } from './described.js';
import { type Defaults, designer, type RowResult } from './design.js';
import { filesOf, type ScheduleFile } from './files.js';
import { excerpt, listNote } from './format.js';
import { pace } from './limits.js';
import { labelOf, type OrderTotal, orderOf, sharedMarks } from './order.js';
import { orderNotes, stockNotes, summaryOf } from './summary.js';
import { type Entry, readSchedule, type Schedule } from './table.js';

export interface ScheduleInput {
  name: string;
  bytes: Buffer;
  defaults: Defaults;
  /** The replies that correct it, in order. If one can't be followed, the reply is a refusal that says why. */
  said?: Said[];
  /** Called after every row, so a caller that shows progress should thin it out. */
  onProgress?: (done: number, total: number) => void;
  /** Keeps each row's whole reply, which only scripts want. */
  json?: boolean;
}

export interface ScheduleReply {
  kind: 'schedule' | 'refusal';
  doc: Doc;
  files: ScheduleFile[];
  /** In the order of the file. */
  rows: RowResult[];
  order: OrderTotal[];
}

function refusal(text: string): ScheduleReply {
  return {
    kind: 'refusal',
    doc: { blocks: brief('refusal', text).blocks, actions: [] },
    files: [],
    rows: [],
    order: [],
  };
}

export const refusalOf = (name: string, cause: string): ScheduleReply =>
  refusal(phrase('schedule.refused', { name: excerpt(name), cause }));

export async function answerSchedule(input: ScheduleInput): Promise<ScheduleReply> {
  const { name, bytes, defaults, onProgress, said = [], json = false } = input;
  const corrections = correctionsOf(said);
  let schedule: Schedule | undefined;
  let amendmentOf: (entry: Entry) => Amendment;
  try {
    schedule = await readSchedule(
      bytes,
      corrections.flatMap(({ columns }) => columns),
    );
    amendmentOf = await amender(corrections, schedule.entries);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return schedule ? refusal(error.message) : refusalOf(name, error.message);
  }
  const rows: RowResult[] = [];
  const design = designer(defaults, json);
  for (const entry of schedule.entries) {
    await pace();
    rows.push(design(entry, amendmentOf(entry)));
    onProgress?.(rows.length, schedule.entries.length);
  }
  const [order, shared] = [orderOf(rows), sharedMarks(rows)];
  await pace();
  const followed = corrections.map(({ text, by }) => `“${excerpt(text, 100)}”${by ? ` (${by})` : ''}`);
  const columns = [...columnLines(schedule.entries), ...listNote('schedule.corrections', followed, 30)];
  const notes = [...schedule.notes, ...orderNotes(rows, shared), ...stockNotes(order, defaults)];
  await pace();
  const doc = summaryOf(name, { rows, order, columns, notes });
  // Added after the summary, which has one line for all of them.
  for (const [first, second, ...others] of shared) {
    if (!first || !second) continue;
    first.notes.push(phrase('schedule.same-mark', { other: labelOf(second) }));
    for (const row of [second, ...others]) row.notes.push(phrase('schedule.same-mark', { other: labelOf(first) }));
  }
  return { kind: 'schedule', doc, files: await filesOf(name, rows, order, [...columns, ...notes]), rows, order };
}
