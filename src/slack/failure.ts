/** Slack's boundary: how a failure of each kind is logged, and what its asker is told. */
import { webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import { type FailureKind, kindOf, messageOf, phrase } from '../core/index.js';

const WORDS: Record<Exclude<FailureKind, 'user'>, string> = {
  settings: 'slack.settings-failed',
  catalog: 'slack.catalog-failed',
  storage: 'slack.storage-failed',
  slack: 'slack.slack-failed',
  bug: 'slack.bug',
};

const kindInSlack = (err: unknown): FailureKind => (err instanceof webApi.SlackError ? 'slack' : kindOf(err));

/** `what` is what could not be done. A user's mistake is no fault of the bot's, and may quote their message. */
export function report(log: Logger, err: unknown, what: string, details?: object): void {
  const kind = kindInSlack(err);
  log[kind === 'user' ? 'debug' : 'error']({ ...details, kind, err }, what);
}

/** Only a user's own mistake is quoted. Other causes can hold paths and addresses, and stay in the log. */
export function explain(err: unknown): string {
  const kind = kindInSlack(err);
  return kind === 'user' ? messageOf(err) : phrase(WORDS[kind]);
}
