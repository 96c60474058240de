/** Schedules: many elements in, results and an order list out. The readers load only when one is run. */
import type { ScheduleInput, ScheduleReply } from './run.js';

export { MAX_BYTES } from './limits.js';
export { looksLikeSchedule } from './read/pasted.js';

/** A file that can't be used comes back as a reply with no files, which names the cause. */
export async function runSchedule(input: ScheduleInput): Promise<ScheduleReply> {
  return (await import('./run.js')).answerSchedule(input);
}
