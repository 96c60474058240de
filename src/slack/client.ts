/** The Web API client, and what its errors mean. */
import { webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import { messageOf, UserError } from '../errors.js';
import type { SlackSettings } from '../settings.js';
import { type Patience, post, webApiFetch } from './http.js';
import { boltLogger } from './log.js';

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
    fetch: webApiFetch(patience),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    // A call that waits out one channel's rate limit must not hold up the others.
    maxRequestConcurrency: Number.POSITIVE_INFINITY,
    allowAbsoluteUrls: false,
  };
}

function formField([name, value]: [string, unknown]): string {
  // Only JSON is sure to hold no half of a surrogate pair, which the quicker encodeURIComponent refuses.
  if (typeof value === 'string') return String(new URLSearchParams({ [name]: value }));
  return `${name}=${encodeURIComponent(JSON.stringify(value))}`;
}

/**
 * Sends chat.postMessage itself. That call must never be repeated blindly, and the library is slow at it: it
 * copies the blocks for a debug log, even when that is off.
 */
export class Client extends webApi.WebClient {
  constructor(
    token: string,
    options: webApi.WebClientOptions,
    private readonly patience: Patience,
  ) {
    super(token, options);
  }

  override async apiCall(method: string, options: Record<string, unknown> = {}): Promise<webApi.WebAPICallResult> {
    if (method !== 'chat.postMessage') return super.apiCall(method, options);
    const headers = { authorization: `Bearer ${this.token}`, 'content-type': 'application/x-www-form-urlencoded' };
    const body = Object.entries(options)
      .filter(([, value]) => value !== undefined)
      .map(formField)
      .join('&');
    const answer = await post(this.slackApiUrl + method, { headers, body, repeatable: false }, this.patience);
    if (answer.status === 429) throw new webApi.WebAPIRateLimitedError(Number(answer.headers['retry-after']));
    if (answer.status !== 200) throw new Error(`${method} answered ${answer.status}`);
    const result: webApi.ChatPostMessageResponse = JSON.parse(answer.text);
    if (!result.ok) throw new webApi.WebAPIPlatformError({ ...result, error: result.error ?? '' });
    return result;
  }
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

/** Why a token could not be used, and how to mend it. */
export function tokenError(name: 'SLACK_BOT_TOKEN' | 'SLACK_APP_TOKEN', error: unknown): UserError {
  const code = refusal(error);
  if (!code || code === 'ratelimited') {
    const cause = messageOf(error).replace(/\s+/g, ' ').slice(0, 200);
    return new UserError(`Slack did not answer (${cause}). Check the network, and SLACK_API_URL if it is set.`);
  }
  const mend =
    name === 'SLACK_BOT_TOKEN'
      ? 'Copy the Bot User OAuth Token from the app’s OAuth & Permissions page.'
      : 'Make an app-level token with connections:write on the app’s Basic Information page.';
  return new UserError(`Slack refused ${name} (${code}). ${mend}`);
}

/** Who the bot token belongs to. Throws a `UserError` when it does not work. */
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
