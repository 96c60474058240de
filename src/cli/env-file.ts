/** Reads .env, however an editor saved it. Node's own reader takes only plain UTF-8, and breaks "C:\new" at its \n. */
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { messageOf, SettingsError } from '../errors.js';
import { phrase } from '../prompts.js';

/** Without a byte-order mark, UTF-16 shows by the zero byte of its first character. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return isUtf8(bytes) || bytes.toString('hex', 0, 3) === 'efbbbf' ? 'utf-8' : 'windows-1252';
}

/** Zeros are left where PowerShell's `>>` added UTF-16 to another encoding, and marks where files were joined. */
const decode = (bytes: Buffer): string =>
  new TextDecoder(encodingOf(bytes))
    .decode(bytes)
    .replace(/[\0\uFEFF]/g, '')
    .replace(/\r\n?/g, '\n');

const QUOTED = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`|“[^”\n]*”|‘[^’\n]*’/;
const QUOTED_OVER_LINES = /(?:"[^"]*"|'[^']*'|`[^`]*`)(?=[ \t]*(?:#|$))/;
/** A # begins a comment, unless it is in the password of an address. */
const BARE = /[^\s#]*#\S*@[^\s#]*|[^#\n]*/;
const GAP = /[^\S\n]*/.source;
const SETTING = new RegExp(
  `^${GAP}(?:export +)?([\\w.-]+)${GAP}=${GAP}(?:(${QUOTED.source}|${QUOTED_OVER_LINES.source})|(${BARE.source}))`,
  'gm',
);

/** The file may hold other programs' settings too, whose faults are not ours to refuse. */
const OURS = /^(?:SLACK_\w+|ANCHORBOT_\w+|PORT|HOST|(?:HTTPS?|NO)_PROXY)$/i;
const PROXY = /^(?:HTTPS?|NO)_PROXY$/i;

/** A backslash is never an escape. Of two lines for one name, the later counts. */
export function parseEnvFile(bytes: Buffer): Record<string, string> {
  const text = decode(bytes);
  const settings: Record<string, string> = {};
  for (const { 1: name = '', 2: quoted, 3: bare = '', index } of text.matchAll(SETTING)) {
    if (OURS.test(name) && (quoted?.includes('\n') || /^["'`“‘]/.test(bare)))
      throw new SettingsError(phrase('terminal.env-quote', { name, line: text.slice(0, index).split('\n').length }));
    settings[name] = quoted?.slice(1, -1) ?? bare.trim();
  }
  return settings;
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new SettingsError(phrase('terminal.env-unreadable', { cause: messageOf(error) }));
  }
}

/** Adds the settings of the current folder's .env that the environment lacks. */
export function loadEnvFile(env: NodeJS.ProcessEnv): void {
  if (!existsSync('.env')) {
    if (existsSync('.env.txt')) console.error(phrase('terminal.env-txt'));
    return;
  }
  const isSet = (name: string): boolean =>
    env[name] !== undefined || (PROXY.test(name) && Boolean(env[name.toLowerCase()] || env[name.toUpperCase()]));
  const settings = Object.entries(parseEnvFile(read('.env')));
  Object.assign(env, Object.fromEntries(settings.filter(([name]) => !isSet(name))));
}
