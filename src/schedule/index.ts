/** Schedules: many elements in, results and an order list out. The readers load only when one is run. */
import type { Names } from '../store/schedules.js';
import type { Sureness } from './replies/index.js';
import type { ScheduleInput, ScheduleReply } from './run.js';

export { MAX_BYTES } from './limits.js';
export { looksLikeSchedule } from './read/pasted.js';

/** Whether a reply in a schedule's thread corrects it. */
export async function correctsSchedule(text: string, names: Names, corrected: boolean): Promise<Sureness | undefined> {
  return (await import('./replies/index.js')).corrects(text, names, corrected);
}

/** A file that can't be used comes back as a reply with no files, which names the cause. */
export async function runSchedule(input: ScheduleInput): Promise<ScheduleReply> {
  return (await import('./run.js')).answerSchedule(input);
}
