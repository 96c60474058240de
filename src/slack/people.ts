/** Names and time zones. An answer never waits long for them, and never fails for want of them. */
import type { webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import type { Person } from '../core/reply/document.js';
import { Recent } from './recent.js';
import { within } from './work.js';

export interface Asker {
  user: Person;
  timeZone?: string;
}

const HOUR_MS = 3_600_000;
const WAIT_MS = 1000;

export class People {
  private readonly profiles = new Recent<Asker>(HOUR_MS);
  /** Kept for a minute, so that a failing users.info delays one answer and not each. */
  private readonly asked = new Recent<Promise<unknown>>(60_000);

  constructor(
    private readonly client: webApi.WebClient,
    private readonly log: Logger,
  ) {}

  /** What is known now. `handle` is the name in Slack's payload, where it has one. */
  known(id: string, handle?: string): Asker {
    return this.profiles.get(id) ?? { user: { id, name: handle || id } };
  }

  async lookUp(id: string, handle?: string): Promise<Asker> {
    if (!this.profiles.get(id)) await (this.asked.get(id) ?? this.asked.set(id, within(WAIT_MS, this.fetch(id))));
    return this.known(id, handle);
  }

  private async fetch(id: string): Promise<void> {
    try {
      const { user } = await this.client.users.info({ user: id });
      const name = user?.real_name || user?.profile?.display_name || user?.name;
      if (name) this.profiles.set(id, { user: { id, name }, timeZone: user?.tz });
    } catch (err) {
      this.log.warn({ err, kind: 'slack', user: id }, 'could not look up a user');
    }
  }
}
