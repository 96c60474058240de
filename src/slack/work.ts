/** The work in hand: kept in order where order matters, and finished before the bot stops. */
import type { Logger } from 'pino';
import { report } from './failure.js';

export class Work {
  private readonly running = new Set<Promise<void>>();
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(private readonly log: Logger) {}

  /** Counts a task as in hand until it ends. A failure is logged, so the result need not be awaited. */
  track(task: Promise<unknown>): Promise<void> {
    const done = (): void => void this.running.delete(tracked);
    const tracked = task.then(done, (err: unknown) => {
      done();
      report(this.log, err, 'a task failed');
    });
    this.running.add(tracked);
    return tracked;
  }

  /** Runs a task after all earlier ones with the same key, however they ended. */
  inTurn<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = this.queues.get(key)?.then(task) ?? task();
    const leave = (): void => {
      if (this.queues.get(key) === last) this.queues.delete(key);
    };
    const last = result.then(leave, leave);
    this.queues.set(key, last);
    return result;
  }

  /** Also waits for tasks that start meanwhile. */
  async finished(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }
}

/** The task's result, or undefined if it takes too long. The task goes on. */
export function within<T>(ms: number, task: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    task.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
