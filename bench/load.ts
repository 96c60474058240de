/** A fake Slack that keeps and checks nothing, so that it is light, and people who keep a bot busy through it. */
import { EventEmitter, once } from 'node:events';
import { Member } from '../test/support/slack/member.js';
import { FakeSlack } from '../test/support/slack/server.js';
import { httpWire } from '../test/support/slack/wire.js';
import type { Args } from '../test/support/slack/workspace.js';

const AT_A_TIME = 20;
const GIVE_UP_MS = 300_000;

export type Arrival = 'post' | 'file';

export class Load {
  /** Emits "post C1" or "file C1" with the call's arguments. */
  readonly arrivals = new EventEmitter().setMaxListeners(0);

  private constructor(readonly slack: FakeSlack) {
    const { methods } = slack;
    methods['chat.postMessage'] = (args) => {
      this.arrivals.emit(`post ${args.channel}`, args);
      return { channel: args.channel, ts: slack.nextTs() };
    };
    methods['chat.update'] = () => ({});
    methods['files.getUploadURLExternal'] = ({ filename }) => ({
      file_id: filename,
      upload_url: `${slack.url}/upload/none`,
    });
    methods['files.completeUploadExternal'] = (args) => {
      this.arrivals.emit(`file ${args.channel_id}`, args);
      return {};
    };
    methods['users.info'] = ({ user }) => ({ user: { id: user, real_name: user, tz: 'Europe/London' } });
  }

  static async start(): Promise<Load> {
    return new Load(await FakeSlack.start());
  }

  /** Each has a channel of their own, which tells whose answer a post is. */
  member(port: number, seat: number): Member {
    return new Member(this.slack, httpWire(port), { user: `U${seat}`, channel: `C${seat}` });
  }

  /** Sends a signed command, and gives the call that ends its answer. */
  async ask(member: Member, text: string, until: Arrival = 'post'): Promise<Args> {
    const arrival = once(this.arrivals, `${until} ${member.seat.channel}`);
    const [[args], { status }] = await Promise.all([arrival, member.command(text)]);
    if (status !== 200) throw new Error(`“${text}” was acknowledged with ${status}`);
    return args;
  }

  /** Sends `count` commands, twenty at a time: each person sends their next when the last is answered. */
  async run(port: number, count: number, text: (index: number) => string, until?: Arrival): Promise<void> {
    let sent = 0;
    const person = async (seat: number): Promise<void> => {
      const member = this.member(port, seat);
      while (sent < count) await this.ask(member, text(sent++), until);
    };
    await bounded(Promise.all(Array.from({ length: AT_A_TIME }, (_, seat) => person(seat))));
  }
}

export function bounded<T>(task: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The bot stopped answering')), GIVE_UP_MS);
    task.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
