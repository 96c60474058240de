/** Settings from the environment. Kept free of Bolt, so that the terminal's commands start fast. */
import { z } from 'zod';
import { SettingsError } from './errors.js';
import { phrase } from './prompts.js';
import { type ProxySettings, proxySettings } from './proxy-settings.js';

export type Env = Record<string, string | undefined>;

export interface SlackSettings {
  botToken: string;
  connection: { mode: 'socket'; appToken: string } | { mode: 'http'; signingSecret: string };
  port: number;
  /** Every interface when absent. */
  host?: string;
  /** Ends in a slash. */
  apiUrl: string;
  /** Slack is reached directly when absent. */
  proxy?: ProxySettings;
  /** Requests a minute for each user; 0 is no limit. */
  rateLimit: number;
  /** The users who may sign off and clear holds. Any member of the workspace when absent. */
  signers?: string[];
  logLevel: string;
}

const whole = (error: string, max: number): z.ZodType<number, string> =>
  z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().max(max, error));

/** Slack judges a token. These patterns only catch one of the wrong sort, or one pasted with stray characters. */
const schema = z.object({
  SLACK_BOT_TOKEN: z
    .string(phrase('terminal.no-bot-token'))
    .regex(/^(?!xapp-|xoxp-)[!-~]+$/, phrase('terminal.bad-bot-token')),
  SLACK_APP_TOKEN: z
    .string()
    .regex(/^(?!xox)[!-~]+$/, phrase('terminal.bad-app-token'))
    .optional(),
  SLACK_SIGNING_SECRET: z.string().optional(),
  SLACK_API_URL: z.url({ protocol: /^https?$/, error: phrase('terminal.bad-url') }).default('https://slack.com/api/'),
  PORT: whole(phrase('terminal.bad-port'), 65_535).default(3000),
  HOST: z.string().optional(),
  ANCHORBOT_RATE_LIMIT: whole(phrase('terminal.bad-limit'), 1e9).default(120),
  ANCHORBOT_SIGNERS: z
    .string()
    .regex(/^[UW][A-Z\d]+(?:[\s,]+[UW][A-Z\d]+)*,?$/, phrase('slack.bad-signers'))
    .transform((ids) => ids.split(/[\s,]+/).filter(Boolean))
    .optional(),
  ANCHORBOT_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], phrase('terminal.bad-level'))
    .default('info'),
});

/** An empty setting, as .env.example leaves it, counts as none. */
const setting = (env: Env, name: string): string | undefined => env[name]?.trim() || undefined;

export const databasePath = (env: Env): string => setting(env, 'ANCHORBOT_DB') ?? './anchorbot.db';

/** True for half-made settings too, so that they get an error and not the terminal chat. */
export function hasSlackSettings(env: Env): boolean {
  return ['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN', 'SLACK_SIGNING_SECRET'].some((name) => setting(env, name));
}

function connection(appToken?: string, signingSecret?: string): SlackSettings['connection'] {
  if (appToken) return { mode: 'socket', appToken };
  if (signingSecret) return { mode: 'http', signingSecret };
  throw new SettingsError(phrase('terminal.no-connection'));
}

/** Throws a `SettingsError` that says what to set. It never repeats a value, which may be a secret. */
export function slackSettings(env: Env): SlackSettings {
  const parsed = schema.safeParse(
    Object.fromEntries(Object.keys(schema.shape).map((name) => [name, setting(env, name)])),
  );
  if (!parsed.success)
    throw new SettingsError(parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`).join(' '));
  const values = parsed.data;
  return {
    botToken: values.SLACK_BOT_TOKEN,
    connection: connection(values.SLACK_APP_TOKEN, values.SLACK_SIGNING_SECRET),
    port: values.PORT,
    host: values.HOST,
    apiUrl: values.SLACK_API_URL.replace(/\/?$/, '/'),
    proxy: proxySettings(env),
    rateLimit: values.ANCHORBOT_RATE_LIMIT,
    signers: values.ANCHORBOT_SIGNERS,
    logLevel: values.ANCHORBOT_LOG_LEVEL,
  };
}
