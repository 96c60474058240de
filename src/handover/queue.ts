/** Waiting in turn, and freeing the memory that the wait leaves behind. */
import { Session } from 'node:inspector/promises';
import { getHeapSpaceStatistics } from 'node:v8';

/** Makes calls to `job` wait their turn. One that fails does not hold up the next. */
export function oneAtATime<In, Out>(job: (input: In) => Promise<Out>): (input: In) => Promise<Out> {
  let last: Promise<unknown> = Promise.resolve();
  return (input) => {
    const result = last.then(() => job(input));
    last = result.catch(() => undefined);
    return result;
  };
}

const GROWTH = 1.35;
/** A collection stops the main thread, so one is forced no more often than this. */
const TURNS_APART = 150;

let turns = 0;
let least = Infinity;

/**
 * Ending a heap sample runs one ordinary collection. `HeapProfiler.collectGarbage` would run several, and give back the
 * young space only for it to grow again.
 */
async function collectOnce(): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.startSampling');
  await session.post('HeapProfiler.stopSampling');
  session.disconnect();
}

/**
 * A request that waits its turn moves to V8's old space, and leaves about 85 kB there. V8 may let that space grow to
 * four times what is live before it collects. Called at each turn, this collects sooner when V8 has not.
 */
export async function collectIfGrown(): Promise<void> {
  const used = getHeapSpaceStatistics().find((space) => space.space_name === 'old_space')?.space_used_size ?? 0;
  least = Math.min(least, used);
  if (++turns < TURNS_APART || used <= GROWTH * least) return;
  [turns, least] = [0, Infinity];
  await collectOnce();
}
