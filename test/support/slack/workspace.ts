/** What the fake Slack holds, and the Web API methods that change it. */
import type { z } from 'zod';
import { type Content, messageSchema, type View, viewSchema } from './limits.js';

export const BOT_USER = 'UBOT';
export const BOT_ID = 'BBOT';

export interface SlackMessage extends Content {
  channel: string;
  ts: string;
  thread?: string;
  /** Set on an ephemeral message. */
  onlyFor?: string;
  updates: number;
}

export interface SlackFile {
  id: string;
  name: string;
  length: number;
  alt?: string;
  bytes?: Buffer;
  channel?: string;
  thread?: string;
}

export type OpenView = View & { id: string };
export type Args = Record<string, string | undefined>;

/** Slack's `ok: false`. */
export class Refusal extends Error {}

export class Workspace {
  /** In the order posted, ephemeral ones included. */
  messages: SlackMessage[] = [];
  readonly files: SlackFile[] = [];
  /** Files from another organisation, by id, which an event does not describe. */
  readonly shared = new Map<string, object>();
  readonly views: OpenView[] = [];
  /** Channels that the bot is not in. It is in every other. */
  readonly closed = new Set<string>();
  readonly users = new Map<string, { real_name: string; tz: string }>();
  /** Triggers that were given out and not yet used, with when each ends. */
  readonly triggers = new Map<string, number>();
  /** Every breach of Block Kit's limits. A test should end with none. */
  readonly violations: string[] = [];
  /** Called for each new message. A long benchmark can count here and empty `messages`. */
  onMessage?: (message: SlackMessage) => void;
  private micros = 0;

  constructor(private readonly baseUrl: () => string) {}

  nextTs(): string {
    this.micros = Math.max(this.micros + 1, Date.now() * 1000);
    return String(this.micros).replace(/\d{6}$/, '.$&');
  }

  private valid<T>(schema: z.ZodType<T>, value: unknown): T {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    this.violations.push(result.error.message);
    throw new Refusal('invalid_blocks');
  }

  add(content: unknown, at: Pick<SlackMessage, 'channel' | 'thread' | 'onlyFor'>): SlackMessage {
    const message = { ...this.valid(messageSchema, content), ...at, ts: this.nextTs(), updates: 0 };
    this.messages.push(message);
    this.onMessage?.(message);
    return message;
  }

  /** Posting to a user's id lands in their direct messages. */
  private member(channel = ''): string {
    if (this.closed.has(channel)) throw new Refusal('not_in_channel');
    return channel.replace(/^U/, 'DU');
  }

  private post(args: Args, onlyFor?: string): SlackMessage {
    if (args.thread_ts && !/^\d+\.\d+$/.test(args.thread_ts)) throw new Refusal('invalid_thread_ts');
    return this.add(content(args), { channel: this.member(args.channel), thread: args.thread_ts, onlyFor });
  }

  private history(channel: string, thread?: string): object {
    const within = (one: SlackMessage): boolean => one.thread === thread || one.ts === thread;
    const found = this.messages.filter((one) => one.channel === channel && within(one) && !one.onlyFor);
    return { messages: found.map((one) => ({ ...one, user: BOT_USER })) };
  }

  private show(args: Args): object {
    const view = { ...this.valid(viewSchema, JSON.parse(args.view ?? '')), id: args.view_id ?? `V${this.nextTs()}` };
    this.views.push(view);
    return { view };
  }

  readonly methods: Record<string, (args: Args) => object> = {
    'auth.test': () => ({ user_id: BOT_USER, bot_id: BOT_ID, team: 'Plant', url: 'https://plant.slack.example/' }),
    'apps.connections.open': () => ({ url: `${this.baseUrl().replace('http', 'ws')}/socket` }),
    'chat.postMessage': (args) => {
      const { channel, ts } = this.post(args);
      return { channel, ts };
    },
    'chat.postEphemeral': (args) => ({ message_ts: this.post(args, args.user).ts }),
    'chat.update': (args) => {
      const message = this.messages.find(({ channel, ts }) => channel === args.channel && ts === args.ts);
      if (!message || message.onlyFor) throw new Refusal('message_not_found');
      Object.assign(message, this.valid(messageSchema, content(args)), { updates: message.updates + 1 });
      return { channel: message.channel, ts: message.ts };
    },
    'conversations.history': (args) => this.history(this.member(args.channel)),
    'conversations.replies': (args) => this.history(this.member(args.channel), args.ts),
    'users.info': ({ user: id = '' }) => {
      if (!this.users.has(id)) throw new Refusal('user_not_found');
      return { user: { id, ...this.users.get(id) } };
    },
    'files.info': ({ file: id = '' }) => {
      if (!this.shared.has(id)) throw new Refusal('file_not_found');
      return { file: this.shared.get(id) };
    },
    'views.open': (args) => {
      const ends = this.triggers.get(args.trigger_id ?? '') ?? 0;
      this.triggers.delete(args.trigger_id ?? '');
      if (ends < Date.now()) throw new Refusal('expired_trigger_id');
      return this.show(args);
    },
    'views.update': (args) => this.show(args),
    'views.publish': (args) => this.show(args),
    'files.getUploadURLExternal': ({ filename = '', length, alt_txt: alt }) => {
      const id = `F${this.files.length}`;
      this.files.push({ id, name: filename, length: Number(length), alt });
      return { file_id: id, upload_url: `${this.baseUrl()}/upload/${id}` };
    },
    'files.completeUploadExternal': (args) => {
      const [{ id }]: [{ id: string }] = JSON.parse(args.files ?? '');
      const file = this.files.find((one) => one.id === id);
      if (!file || file.bytes?.length !== file.length) throw new Refusal('file_not_found');
      if (!/^[CDG]/.test(args.channel_id ?? '')) throw new Refusal('invalid_arguments');
      Object.assign(file, { channel: this.member(args.channel_id), thread: args.thread_ts });
      return { files: [{ id }] };
    },
  };
}

function content(args: Args): unknown {
  return { text: args.text, blocks: JSON.parse(args.blocks ?? '[]') };
}
