/** Jobs that arrive in one turn of the event loop share one commit, which costs more than the rest of a write. */
import { setImmediate } from 'node:timers/promises';
import type { Sql } from './sql.js';

/** Gives a job's result once its writes are committed. A job may run twice, so it must change nothing but the store. */
export type Batch = <T>(job: () => T) => Promise<T>;

export function batcher(sql: Sql): Batch {
  let waiting: { jobs: (() => unknown)[]; results: Promise<Promise<unknown>[]> } | undefined;

  function run(jobs: (() => unknown)[]): Promise<unknown>[] {
    waiting = undefined;
    try {
      if (jobs.length > 1) return sql.write(() => jobs.map((job) => Promise.resolve(job())));
    } catch {
      // Nothing was kept. Alone, each job meets the failure itself, if it lasts, and can tell its user.
    }
    return jobs.map(async (job) => job());
  }

  return async <T>(job: () => T): Promise<T> => {
    if (!waiting) {
      const jobs: (() => unknown)[] = [];
      waiting = { jobs, results: setImmediate(jobs).then(run) };
    }
    const index = waiting.jobs.push(job) - 1;
    return (await waiting.results)[index] as Promise<T>;
  };
}
