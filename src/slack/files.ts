/** Files to and from Slack. */
import { request } from 'undici';
import { phrase, SlackError, UserError } from '../core/index.js';
import type { Bot } from './bot.js';
import { refusal } from './client.js';
import { dispatcherOf, post, unreachable } from './http.js';

export interface OutgoingFile {
  filename: string;
  content: string | Buffer;
  alt?: string;
}

export interface Target {
  channel: string;
  thread?: string;
}

const REDIRECTS = 3;

/** The three steps of `files.uploadV2`, which would also send the token to the upload address. */
export async function upload(bot: Bot, { channel, thread }: Target, file: OutgoingFile): Promise<void> {
  const body = typeof file.content === 'string' ? Buffer.from(file.content) : file.content;
  const { upload_url: url, file_id: id } = await bot.client.files.getUploadURLExternal({
    filename: file.filename,
    length: body.length,
    alt_txt: file.alt?.slice(0, 1000),
  });
  if (!url || !id) throw new SlackError('Slack gave no upload address');
  const headers = { 'content-type': 'application/octet-stream' };
  const { status } = await post(url, { headers, body, repeatable: true }, bot);
  if (status !== 200) throw new SlackError(`The upload address answered ${status}`);
  const files: [{ id: string; title: string }] = [{ id, title: file.filename }];
  await bot.client.files.completeUploadExternal(
    thread ? { files, channel_id: channel, thread_ts: thread } : { files, channel_id: channel },
  );
}

/** Refusals that come from a workspace's or the app's settings. */
const BARRED =
  /^(?:file_uploads?_\w*(?:disabled|restricted)|file_type_not_allowed|blocked_file_type|storage_limit_reached|restricted_action|missing_scope)$/;

/** What to do after a failed upload. `retry` is the advice for when another try may work. */
export const uploadAdvice = (error: unknown, retry: string): string =>
  BARRED.test(refusal(error) ?? '') ? phrase('slack.uploads-barred') : retry;

/** Whether the bot's token may be sent to an address. */
export function isSlackAddress(url: URL, apiUrl: string): boolean {
  if (url.origin === new URL(apiUrl).origin) return true;
  return url.protocol === 'https:' && url.port === '' && /(?:^|\.)slack(?:-gov)?\.com$/.test(url.hostname);
}

export function tooLarge(maxBytes: number): UserError {
  return new UserError(phrase('slack.too-large', { size: Math.round(maxBytes / 2 ** 20) }));
}

/** Fetches a file that someone shared. Each redirect is checked before the token follows it. */
export async function download(
  { settings, patience }: Pick<Bot, 'settings' | 'patience'>,
  address: string,
  maxBytes: number,
): Promise<Buffer> {
  const signal = AbortSignal.timeout(6 * patience.timeoutMs);
  let url = new URL(address);
  for (let hop = 0; hop <= REDIRECTS; hop++) {
    if (!isSlackAddress(url, settings.apiUrl)) throw new UserError(phrase('slack.outside'));
    const { statusCode, headers, body } = await request(url, {
      dispatcher: dispatcherOf({ settings, patience }),
      headers: { authorization: `Bearer ${settings.botToken}` },
      headersTimeout: patience.timeoutMs,
      bodyTimeout: patience.timeoutMs,
      signal,
    }).catch((error: unknown) => Promise.reject(unreachable(error)));
    // A token without files:read gets Slack's sign-in page, with a 200.
    if (statusCode === 200 && !String(headers['content-type']).startsWith('text/html')) {
      const chunks: Buffer[] = [];
      let bytes = 0;
      for await (const chunk of body as AsyncIterable<Buffer>) {
        bytes += chunk.length;
        if (bytes > maxBytes) throw tooLarge(maxBytes);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    }
    await body.dump();
    if (typeof headers.location !== 'string') break;
    url = new URL(headers.location, url);
  }
  throw new UserError(phrase('slack.no-download'));
}
