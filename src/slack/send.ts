/** The two ways to say something: to the channel, or to the asker alone. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { webApi } from '@slack/bolt';
import { type Doc, phrase, SlackError } from '../core/index.js';
import { type Page, pages, withNote } from './blocks.js';
import type { Bot, Origin } from './bot.js';
import { isOutside, refusal } from './client.js';
import { ATTEMPTS, post } from './http.js';

export interface Posted {
  channel: string;
  ts: string;
}

/** Looks among the last few minutes' messages for the one whose first block has this id. */
async function findPost(
  bot: Bot,
  channel: string,
  thread: string | undefined,
  id: string,
): Promise<string | undefined> {
  const query = { channel, oldest: String(Math.floor(Date.now() / 1000) - 300), limit: 200 };
  const { messages = [] } = thread
    ? await bot.client.conversations.replies({ ...query, ts: thread })
    : await bot.client.conversations.history(query);
  return messages.find((message) => message.blocks?.[0]?.block_id === id)?.ts;
}

/**
 * After a 500 or a timeout the message may be there all the same, and a second copy of a design would never be
 * brought up to date. So it is sent again only once the channel shows that it is missing.
 */
export async function postPage(bot: Bot, channel: string, thread: string | undefined, page: Page): Promise<Posted> {
  const id = randomUUID();
  const blocks = page.blocks.map((block, index) => (index === 0 ? { ...block, block_id: id } : block));
  // Given objects, the client copies each one for its debug log, even when that is off.
  const message = { channel, thread_ts: thread, text: page.text, blocks: JSON.stringify(blocks), unfurl_links: false };
  for (let attempt = 1; ; attempt++) {
    try {
      const result: webApi.ChatPostMessageResponse = await bot.client.apiCall('chat.postMessage', message);
      return { channel: result.channel ?? channel, ts: result.ts ?? '' };
    } catch (error) {
      if (refusal(error)) throw error;
      await sleep(bot.patience.pauseMs * 2 ** attempt);
      const ts = await findPost(bot, channel, thread, id).catch(() => Promise.reject(error));
      if (ts) return { channel, ts };
      if (attempt === ATTEMPTS) throw error;
    }
  }
}

/** Bolt's own `respond` takes a 200 that carries `ok: false` for success. */
export async function respond(bot: Bot, url: string, page: Page, type: 'ephemeral' | 'in_channel'): Promise<void> {
  const body = JSON.stringify({ ...page, response_type: type, replace_original: false });
  const headers = { 'content-type': 'application/json' };
  const { status, text } = await post(url, { headers, body, repeatable: true }, bot);
  if (status !== 200 || /"ok"\s*:\s*false/.test(text))
    throw new SlackError(`The response URL answered ${status}: ${text.slice(0, 200)}`);
}

/** A response URL works where the bot is no member, but only five times and not in threads. Each way backs up the other. */
async function tellInPlace(bot: Bot, origin: Origin, doc: Doc): Promise<void> {
  const { place, userId, viewing, responseUrl } = origin;
  for (const page of pages(doc, bot.self.url, origin.thread)) {
    const byApi = (): Promise<unknown> =>
      bot.client.chat.postEphemeral({ channel: place.channel, user: userId, thread_ts: viewing, ...page });
    if (!responseUrl) await byApi();
    else {
      const byUrl = (): Promise<unknown> => respond(bot, responseUrl, page, 'ephemeral');
      await (viewing ? byApi().catch((error) => byUrl().catch(() => Promise.reject(error))) : byUrl().catch(byApi));
    }
  }
}

/** Where the bot is no member and the response URL has expired, only the asker's direct messages are left. */
export async function tell(bot: Bot, origin: Origin, doc: Doc): Promise<void> {
  try {
    await tellInPlace(bot, origin, doc);
  } catch (error) {
    if (!isOutside(error)) throw error;
    // Buttons act in the channel that they are tapped in, where the design is not.
    const copy = withNote({ blocks: doc.blocks, actions: [] }, phrase('slack.sent-here'));
    for (const page of pages(copy, bot.self.url)) await postPage(bot, origin.userId, undefined, page);
  }
}
