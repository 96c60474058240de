/** One schedule, from its bytes to its reply. Nothing is stored. */
import { brief } from '../assistant/replies.js';
import { type Doc, phrase, UserError } from '../core/index.js';
import { calculator, type Defaults, designRow, type RowResult } from './design.js';
import { filesOf, type ScheduleFile } from './files.js';
import { excerpt } from './format.js';
import { pace } from './limits.js';
import { labelOf, type OrderTotal, orderOf, sharedMarks } from './order.js';
import { orderNotes, stockNotes, summaryOf } from './summary.js';
import { readSchedule, type Schedule } from './table.js';

export interface ScheduleInput {
  name: string;
  bytes: Buffer;
  defaults: Defaults;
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

export function refusalOf(name: string, cause: string): ScheduleReply {
  const { blocks } = brief('refusal', phrase('schedule.refused', { name: excerpt(name), cause }));
  return { kind: 'refusal', doc: { blocks, actions: [] }, files: [], rows: [], order: [] };
}

export async function answerSchedule(input: ScheduleInput): Promise<ScheduleReply> {
  const { name, bytes, defaults, onProgress, json = false } = input;
  let schedule: Schedule;
  try {
    schedule = await readSchedule(bytes);
  } catch (error) {
    if (error instanceof UserError) return refusalOf(name, error.message);
    throw error;
  }
  const rows: RowResult[] = [];

  const design = calculator(defaults);
  for (const entry of schedule.entries) {
    await pace();
    rows.push(designRow(entry, design, json));
    onProgress?.(rows.length, schedule.entries.length);
  }
  const [order, shared] = [orderOf(rows), sharedMarks(rows)];
  await pace();
  const notes = [...schedule.notes, ...orderNotes(rows, shared), ...stockNotes(order, defaults)];
  await pace();
  const doc = summaryOf(name, rows, order, notes);
  // Added after the summary, which has one line for all of them.
  for (const [first, second, ...others] of shared) {
    if (!first || !second) continue;
    first.notes.push(phrase('schedule.same-mark', { other: labelOf(second) }));
    for (const row of [second, ...others]) row.notes.push(phrase('schedule.same-mark', { other: labelOf(first) }));
  }
  return { kind: 'schedule', doc, files: await filesOf(name, rows, order, notes), rows, order };
}
