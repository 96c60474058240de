/** One schedule, from its bytes and the corrections in its thread to its reply. */
import { brief } from '../assistant/replies.js';
import { type Doc, phrase, UserError } from '../core/index.js';
import type { Names, Said } from '../store/schedules.js';
import { filesOf, type ScheduleFile } from './files.js';
import { excerpt } from './format.js';
import { pace } from './limits.js';
import { labelOf, type OrderTotal, orderOf, sharedMarks } from './order.js';
import { type Amendments, amendmentsOf } from './replies/amendments.js';
import { type Defaults, designer, type RowResult } from './rows/design.js';
import { orderNotes, stockNotes, summaryOf } from './summary.js';
import { columnLines } from './tables/described.js';
import { readSchedule, type Schedule } from './tables/table.js';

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
  /** What a reply may call its rows and columns. */
  names?: Names;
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
  let schedule: Schedule | undefined;
  let amendments: Amendments;
  try {
    schedule = await readSchedule(bytes, said);
    amendments = await amendmentsOf(schedule.corrections, schedule.entries);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return schedule ? refusal(error.message) : refusalOf(name, error.message);
  }
  const rows: RowResult[] = [];
  const design = designer(defaults, json);
  for (const entry of schedule.entries) {
    await pace();
    rows.push(design(entry, amendments.of(entry)));
    onProgress?.(rows.length, schedule.entries.length);
  }
  const [order, shared] = [orderOf(rows), sharedMarks(rows)];
  await pace();
  const [columns, corrections] = [columnLines(schedule.entries), amendments.lines];
  const notes = [...schedule.notes, ...orderNotes(rows, shared), ...stockNotes(order, defaults)];
  await pace();
  const doc = summaryOf(name, { rows, order, columns, corrections, notes });
  // Added after the summary, which has one line for all of them.
  for (const [first, second, ...others] of shared) {
    if (!first || !second) continue;
    first.notes.push(phrase('schedule.same-mark', { other: labelOf(second) }));
    for (const row of [second, ...others]) row.notes.push(phrase('schedule.same-mark', { other: labelOf(first) }));
  }
  const files = await filesOf(name, rows, order, [...columns, ...corrections, ...notes]);
  const names = { headings: schedule.headings, marks: [...new Set(rows.flatMap(({ mark }) => mark ?? []))] };
  return { kind: 'schedule', doc, files, rows, order, names };
}
