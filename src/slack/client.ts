/** The Web API client, and what its errors mean. */
import { webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import { messageOf, phrase, SettingsError, SlackError } from '../core/index.js';
import type { SlackSettings } from '../settings.js';
import { type Patience, webApiFetch } from './http.js';
import { boltLogger } from './log.js';
import { networkError } from './network-error.js';

/** The bot scopes that the code needs. A test holds manifest.yml to this list, and this list to the code. */
export const SCOPES = [
  'app_mentions:read',
  'channels:history',
  'chat:write',
  'commands',
  'files:read',
  'files:write',
  'groups:history',
  'im:history',
  'mpim:history',
  'users:read',
];

export interface Identity {
  userId: string;
  botId: string;
  team: string;
  /** The workspace's address, for links to messages. */
  url: string;
  /** Undefined when Slack did not list the token's scopes. */
  missingScopes?: string[];
}

export function clientOptions(settings: SlackSettings, log: Logger, patience: Patience): webApi.WebClientOptions {
  return {
    slackApiUrl: settings.apiUrl,
    logger: boltLogger(log),
    fetch: webApiFetch({ settings, patience }),
    // `fetch` has the timeout and the retries, as only it can tell which calls are safe to repeat.
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    // A call that waits out one channel's rate limit must not hold up the others.
    maxRequestConcurrency: Infinity,
    allowAbsoluteUrls: false,
  };
}

/** Slack's word for why it refused a call. Undefined when it gave no verdict. */
export function refusal(error: unknown): string | undefined {
  if (error instanceof webApi.WebAPIRateLimitedError) return 'ratelimited';
  if (!(error instanceof webApi.WebAPIPlatformError)) return undefined;
  const code = error.data.error;
  // After these, Slack may have done part of the work.
  const unsure = ['internal_error', 'fatal_error', 'service_unavailable', 'request_timeout'].includes(code);
  return /^\w+$/.test(code) && !unsure ? code : undefined;
}

export const isOutside = (error: unknown): boolean =>
  ['not_in_channel', 'channel_not_found'].includes(refusal(error) ?? '');

/** Why a token could not be used, and how to mend it. */
export function tokenError(name: 'SLACK_BOT_TOKEN' | 'SLACK_APP_TOKEN', error: unknown): Error {
  const code = refusal(error);
  if (!code || code === 'ratelimited') {
    const cause = messageOf(error).replace(/\s+/g, ' ').slice(0, 200);
    return networkError(error) ?? new SlackError(phrase('terminal.slack-silent', { cause }));
  }
  const mend = name === 'SLACK_BOT_TOKEN' ? phrase('terminal.mend-bot-token') : phrase('terminal.mend-app-token');
  return new SettingsError(phrase('terminal.token-refused', { name, code, mend }));
}

/** Who the bot token belongs to. Throws when it does not work. */
export async function identify(client: webApi.WebClient): Promise<Identity> {
  const result = await client.auth.test().catch((error: unknown) => {
    throw tokenError('SLACK_BOT_TOKEN', error);
  });
  const granted = result.response_metadata?.scopes;
  return {
    userId: result.user_id ?? '',
    botId: result.bot_id ?? '',
    team: result.team ?? '',
    url: result.url ?? 'https://slack.com/',
    missingScopes: granted && SCOPES.filter((scope) => !granted.includes(scope)),
  };
}
