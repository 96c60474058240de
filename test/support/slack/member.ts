/** One person in one channel, and the payloads that Slack sends for what they do. */
import { type Button, buttons } from './limits.js';
import { type FakeSlack, manifest } from './server.js';
import type { Ack, Wire } from './wire.js';
import { BOT_USER, type OpenView, type SlackMessage } from './workspace.js';

export const MENTION = `<@${BOT_USER}>`;

export interface Seat {
  user: string;
  channel: string;
  team: string;
  /** The user's own workspace, for a guest in a Slack Connect channel. */
  home?: string;
}

export interface Typed {
  type: 'message';
  user: string;
  text: string;
  ts: string;
  thread_ts?: string;
}

export class Member {
  readonly seat: Seat;

  constructor(
    private readonly slack: FakeSlack,
    private readonly send: Wire,
    seat: Partial<Seat> = {},
  ) {
    this.seat = { user: 'U1', channel: 'C1', team: 'T1', ...seat };
  }

  private trigger(): string {
    const { triggers } = this.slack;
    for (const [id, ends] of triggers) {
      if (ends > Date.now()) break;
      triggers.delete(id);
    }
    const id = this.slack.nextTs();
    triggers.set(id, Date.now() + 3000);
    return id;
  }

  command(text: string): Promise<Ack> {
    const { user, channel, team } = this.seat;
    return this.send('slash_commands', {
      command: '/anchor',
      text,
      team_id: team,
      channel_id: channel,
      user_id: user,
      user_name: user.toLowerCase(),
      response_url: this.slack.responseUrl(channel, user),
      trigger_id: this.trigger(),
    });
  }

  event(event: object, retry?: number): Promise<Ack> {
    const { channel, team, home } = this.seat;
    return this.send(
      'events_api',
      {
        type: 'event_callback',
        team_id: team,
        event_id: `Ev${this.slack.nextTs()}`,
        is_ext_shared_channel: home !== undefined,
        event: { channel, channel_type: channel.startsWith('D') ? 'im' : 'channel', user_team: home, ...event },
      },
      retry,
    );
  }

  /** `text` is as Slack sends it, escaped. A mention in a channel is delivered twice, as Slack does. */
  async say(text: string, thread?: string, more: object = {}): Promise<Typed> {
    const typed: Typed = { type: 'message', user: this.seat.user, text, ts: this.slack.nextTs(), thread_ts: thread };
    const parent_user_id = this.slack.messages.some(({ ts }) => ts === thread) ? BOT_USER : undefined;
    const types =
      text.includes(MENTION) && !this.seat.channel.startsWith('D') ? ['message', 'app_mention'] : ['message'];
    await Promise.all(types.map((type) => this.event({ ...typed, parent_user_id, ...more, type })));
    return typed;
  }

  share(name: string, bytes: Buffer, text = '', file: object = {}): Promise<Typed> {
    const files = [{ name, size: bytes.length, url_private_download: this.slack.host(bytes), ...file }];
    return this.say(text, undefined, { subtype: 'file_share', files });
  }

  /** Gives the event, for delivering again. With no text, the message is deleted. */
  async edit(before: Typed, text?: string): Promise<object> {
    const change =
      text === undefined
        ? { subtype: 'message_deleted', deleted_ts: before.ts }
        : { subtype: 'message_changed', message: { ...before, text } };
    const event = { type: 'message', ts: this.slack.nextTs(), previous_message: before, ...change };
    await this.event(event);
    return event;
  }

  openHome(): Promise<Ack> {
    return this.event({ type: 'app_home_opened', tab: 'home', user: this.seat.user, channel: `D${this.seat.user}` });
  }

  private interact(payload: object): Promise<Ack> {
    const { user: id, team, home = team } = this.seat;
    const user = { id, name: id.toLowerCase(), username: id.toLowerCase(), team_id: home };
    return this.send('interactive', { team: { id: team }, user, trigger_id: this.trigger(), ...payload });
  }

  /** Taps the button with that label. Slack leaves an ephemeral message and its thread out of the payload. */
  tap(on: SlackMessage, label: RegExp | Button): Promise<Ack> {
    const action = label instanceof RegExp ? buttons(on).find(({ text }) => label.test(text.text)) : label;
    if (!action) throw new Error(`No button ${label} among: ${buttons(on).map(({ text }) => text.text)}`);
    const tap = { type: 'block_actions', actions: [{ ...action, block_id: 'b', action_ts: this.slack.nextTs() }] };
    const { channel, user } = this.seat;
    return this.interact({
      ...tap,
      channel: { id: channel },
      container: { type: 'message', message_ts: on.ts, channel_id: channel, is_ephemeral: Boolean(on.onlyFor) },
      message: on.onlyFor ? undefined : { ts: on.ts, thread_ts: on.thread },
      response_url: this.slack.responseUrl(channel, user),
    });
  }

  /** Picks the manifest's shortcut from a message's menu. */
  shortcut(message: object): Promise<Ack> {
    const { channel, user } = this.seat;
    return this.interact({
      type: 'message_action',
      callback_id: manifest.features.shortcuts.find(({ type }) => type === 'message')?.callback_id,
      channel: { id: channel, name: 'yard' },
      message,
      response_url: this.slack.responseUrl(channel, user),
    });
  }

  /** Chooses from the list at the top of a form. */
  pick(view: OpenView, value: string): Promise<Ack> {
    const [list] = view.blocks.flatMap((block) => (block.type === 'actions' ? block.elements : []));
    const actions = [{ type: 'static_select', action_id: list?.action_id, selected_option: { value } }];
    return this.interact({ type: 'block_actions', actions, container: { type: 'view', view_id: view.id }, view });
  }

  /** Submits a form with some fields, found by their labels, changed. */
  submit(view: OpenView, changes: [label: RegExp, value: string][] = []): Promise<Ack> {
    const inputs = view.blocks.filter((block) => block.type === 'input');
    const typed = new Map(
      changes.map(([label, value]) => {
        const input = inputs.find((block) => label.test(block.label.text));
        if (!input) throw new Error(`No field ${label} among: ${inputs.map((block) => block.label.text)}`);
        return [input, value];
      }),
    );
    const values = inputs.map((input) => {
      const { element } = input;
      const initial = element.type === 'static_select' ? element.initial_option?.value : element.initial_value;
      const value = (typed.get(input) ?? initial) || null;
      const state = element.type === 'static_select' ? { selected_option: value && { value } } : { value };
      return [input.block_id, { [element.action_id]: { type: element.type, ...state } }];
    });
    return this.interact({ type: 'view_submission', view: { ...view, state: { values: Object.fromEntries(values) } } });
  }
}
