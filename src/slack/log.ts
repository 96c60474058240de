/** Structured logs. Secrets are struck from each finished line, so it does not matter what put them there. */
import { format } from 'node:util';
import { type Logger as BoltLogger, LogLevel } from '@slack/bolt';
import { type DestinationStream, type Logger, pino } from 'pino';
import type { SlackSettings } from '../settings.js';

/** Tokens, and the addresses that work without one: response URLs and Socket Mode tickets. */
const SECRET_SHAPES = /\b(?:xox[a-z]|xapp)-[\w-]+|hooks\.slack(?:-gov)?\.com[\w/\\-]+|ticket=[\w-]+/g;

export function createLog(settings: SlackSettings, destination?: DestinationStream): Logger {
  const { botToken, connection, logLevel } = settings;
  const other = connection.mode === 'socket' ? connection.appToken : connection.signingSecret;
  const streamWrite = (line: string): string =>
    line.replaceAll(botToken, '[secret]').replaceAll(other, '[secret]').replace(SECRET_SHAPES, '[secret]');
  return pino({ level: logLevel, hooks: { streamWrite } }, destination);
}

/** Sends Bolt's own logs through ours. */
export function boltLogger(parent: Logger): BoltLogger {
  const log = parent.child({ from: 'bolt' });
  const at =
    (level: 'debug' | 'info' | 'warn' | 'error') =>
    (...parts: unknown[]): void => {
      if (log.isLevelEnabled(level)) log[level](format(...parts));
    };
  return {
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    getLevel: () => (log.isLevelEnabled('debug') ? LogLevel.DEBUG : LogLevel.INFO),
    setLevel: () => undefined,
    setName: () => undefined,
  };
}
