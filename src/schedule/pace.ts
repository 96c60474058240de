/** Long work is done in slices, so that other people's commands are still acknowledged in time. */
import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;
let sliceBegan = 0;

/** Await this between small steps. It gives way to the event loop once the slice is used up. */
export async function pace(): Promise<void> {
  if (performance.now() - sliceBegan < SLICE_MS) return;
  await setImmediate();
  sliceBegan = performance.now();
}
