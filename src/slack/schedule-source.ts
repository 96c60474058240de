/** Where a schedule's bytes come from: a file, a snippet or pasted rows. */
import { z } from 'zod';
import { phrase, UserError } from '../core/index.js';
import type { Bot } from './bot.js';
import { refusal } from './client.js';
import { download, tooLarge } from './files.js';

export const sharedFileSchema = z.object({
  id: z.string().optional(),
  name: z.string().nullish(),
  filetype: z.string().nullish(),
  mimetype: z.string().nullish(),
  file_access: z.string().nullish(),
  size: z.number().optional(),
  url_private_download: z.string().optional(),
  url_private: z.string().optional(),
});
export type SharedFile = z.infer<typeof sharedFileSchema>;

/** `comment` is what was written with it. */
export type Source = ({ file: SharedFile } | { pasted: string }) & { comment?: string };

const TYPES = /^(?:csv|tsv|txt|text|xlsx)$/i;
const MEDIA = /^text\/(?:csv|tab-separated-values)|spreadsheetml\.sheet$/;

/** The schedule reader is loaded only when it is needed. */
export const reader = (): Promise<typeof import('../schedule/index.js')> => import('../schedule/index.js');

/** A snippet may be called "Untitled", so Slack's type for a file counts as well as its name. */
export const isScheduleFile = ({ name, filetype, mimetype }: SharedFile): boolean =>
  TYPES.test(/\.(\w+)$/.exec(name ?? '')?.[1] ?? '') || TYPES.test(filetype ?? '') || MEDIA.test(mimetype ?? '');

export async function isPastedSchedule(text: string): Promise<boolean> {
  return text.includes('\n') && (await reader()).looksLikeSchedule(text);
}

export const isUndescribed = ({ file_access: access }: SharedFile): boolean => access === 'check_file_info';

/** In Slack Connect an event gives only a file's id. One that Slack won't describe is returned as it came. */
export async function described(bot: Bot, file: SharedFile): Promise<SharedFile> {
  if (!isUndescribed(file) || !file.id) return file;
  try {
    return { ...sharedFileSchema.parse((await bot.client.files.info({ file: file.id })).file), file_access: undefined };
  } catch (error) {
    if (!refusal(error)) throw error;
    return file;
  }
}

export const nameOf = (source: Source): string =>
  'file' in source ? source.file.name || phrase('slack.the-file') : phrase('slack.pasted-rows');

export async function bytesOf(bot: Bot, source: Source): Promise<Buffer> {
  if ('pasted' in source) return Buffer.from(source.pasted);
  const { file } = source;
  const { MAX_BYTES } = await reader();
  const address = file.url_private_download ?? file.url_private;
  if (isUndescribed(file)) throw new UserError(phrase('slack.file-withheld'));
  if (!isScheduleFile(file) || !address) throw new UserError(phrase('slack.not-a-schedule'));
  if ((file.size ?? 0) > MAX_BYTES) throw tooLarge(MAX_BYTES);
  return download(bot, address, MAX_BYTES);
}
