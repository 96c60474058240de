/** Limits each user's requests in a minute, counted from their first. */

import { phrase } from '../prompts.js';
import { Recent } from './recent.js';

const MINUTE_MS = 60_000;

export interface Flooded {
  message: string;
  /** Only the first refusal in a minute is worth a post, or the refusals would be a flood of their own. */
  first: boolean;
}

export class FloodLimit {
  private readonly minutes = new Recent<{ ends: number; count: number }>(MINUTE_MS);

  /** A limit of 0 is no limit. */
  constructor(private readonly limit: number) {}

  /** Counts one request. Undefined when it may go ahead. */
  check(userId: string): Flooded | undefined {
    if (this.limit === 0) return undefined;
    const minute = this.minutes.get(userId) ?? this.minutes.set(userId, { ends: Date.now() + MINUTE_MS, count: 0 });
    minute.count += 1;
    if (minute.count <= this.limit) return undefined;
    const seconds = Math.ceil((minute.ends - Date.now()) / 1000);
    return {
      message: phrase('slack.flood', { limit: this.limit, seconds }),
      first: minute.count === this.limit + 1,
    };
  }
}
