/** A fake Slack on loopback: the Web API, response URLs, files and Socket Mode, with faults to order. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';
import { parse } from 'yaml';
import type { Certificate } from '../certificate.js';
import { Refusal, Workspace } from './workspace.js';

export const BOT_TOKEN = 'xoxb-made-up-for-tests';
export const APP_TOKEN = 'xapp-made-up-for-tests';
export const SIGNING_SECRET = 'made-up-signing-secret';

export const manifest = parse(readFileSync(new URL('../../../manifest.yml', import.meta.url), 'utf8')) as {
  features: {
    shortcuts: { type: string; callback_id: string }[];
    slash_commands: { command: string; usage_hint: string }[];
  };
  oauth_config: { scopes: { bot: string[] } };
  settings: { event_subscriptions: { bot_events: string[] } };
};

export interface Fault {
  /** Carry the call out first, as when only Slack's answer is lost. */
  after?: boolean;
  status?: number;
  /** Answer 200 with `ok: false`. */
  error?: string;
  connection?: 'hang' | 'drop';
  delayMs?: number;
}

export class FakeSlack extends Workspace {
  /** The name of each call: a Web API method, "respond", "upload" or "download". */
  calls: string[] = [];
  /** Each call, and each "socket" that was opened, with the port that it came from. */
  readonly callers: { name: string; port?: number }[] = [];
  /** The calls that carried a token. */
  readonly authorised = new Set<string>();
  scopes = manifest.oauth_config.scopes.bot;
  /** Answers a WebSocket's handshake with 401. */
  barsSockets = false;
  readonly sockets: WebSocketServer;
  private readonly server: Server;
  private readonly faults = new Map<string, Fault[]>();
  private readonly downloads = new Map<string, Buffer | { redirect: string }>();
  private readonly responses = new Map<string, number>();

  private constructor(private readonly certificate?: Certificate) {
    super(() => this.url);
    const listener: RequestListener = (request, response) => {
      this.handle(request, response).catch(() => response.destroy());
    };
    this.server = certificate ? createSecureServer(certificate, listener) : createServer(listener);
    this.sockets = new WebSocketServer({ server: this.server, verifyClient: () => !this.barsSockets });
    this.sockets.on('connection', (socket, request) => {
      this.callers.push({ name: 'socket', port: request.socket.remotePort });
      socket.send(JSON.stringify({ type: 'hello' }));
    });
  }

  /** With a certificate, it speaks HTTPS. */
  static async start(certificate?: Certificate): Promise<FakeSlack> {
    const slack = new FakeSlack(certificate);
    await once(slack.server.listen(0, '127.0.0.1'), 'listening');
    return slack;
  }

  get url(): string {
    return `${this.certificate ? 'https' : 'http'}://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** The settings that point a bot at this server. */
  env(mode: 'http' | 'socket'): Record<string, string> {
    return {
      SLACK_API_URL: `${this.url}/api/`,
      SLACK_BOT_TOKEN: BOT_TOKEN,
      HOST: '127.0.0.1',
      PORT: '0',
      ...(mode === 'socket' ? { SLACK_APP_TOKEN: APP_TOKEN } : { SLACK_SIGNING_SECRET: SIGNING_SECRET }),
    };
  }

  /** Spoils the next calls of that name. */
  fail(name: string, fault: Fault, times = 1): void {
    this.faults.set(name, [...(this.faults.get(name) ?? []), ...Array<Fault>(times).fill(fault)]);
  }

  /** Gives out another server's socket address, as Slack's sockets are on hosts of their own. */
  socketsAt(other: FakeSlack): void {
    this.methods['apps.connections.open'] = () => ({ url: `${other.url.replace('http', 'ws')}/socket` });
  }

  count(name: string): number {
    return this.calls.filter((call) => call === name).length;
  }

  responseUrl(channel: string, user: string): string {
    return `${this.url}/respond/${channel}/${user}/${this.nextTs()}`;
  }

  /** Gives the private address of a file that someone has shared. */
  host(content: Buffer | { redirect: string }): string {
    const id = this.nextTs();
    this.downloads.set(id, content);
    return `${this.url}/download/${id}`;
  }

  async close(): Promise<void> {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.closeAllConnections();
    await once(this.server.close(), 'close');
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, area = '', ...path] = (request.url ?? '').split('/');
    const name = area === 'api' ? (path[0] ?? '') : area;
    const body = await buffer(request);
    const token = request.headers.authorization?.replace('Bearer ', '');
    this.calls.push(name);
    this.callers.push({ name, port: request.socket.remotePort });
    if (token) this.authorised.add(name);

    const { after, status, error, connection, delayMs } = this.faults.get(name)?.shift() ?? {};
    if (delayMs) await sleep(delayMs);
    if (name === 'download' && !status) return this.download(response, path[0] ?? '', token);
    const spoilt = status ?? error ?? connection;
    const result = spoilt && !after ? { ok: false, error } : this.carryOut(name, path, body, token);
    if (connection === 'drop') response.destroy();
    if (connection) return;
    response.writeHead(status ?? 200, {
      'content-type': 'application/json',
      'x-oauth-scopes': this.scopes.join(','),
      ...(status === 429 && { 'retry-after': '1' }),
    });
    response.end(status ? '' : JSON.stringify(result));
  }

  private download(response: ServerResponse, id: string, token?: string): void {
    const content = this.downloads.get(id);
    if (!content) response.writeHead(404).end();
    else if (token !== BOT_TOKEN) response.writeHead(200, { 'content-type': 'text/html' }).end('Sign in');
    else if ('redirect' in content) response.writeHead(302, { location: content.redirect }).end();
    else response.writeHead(200, { 'content-type': 'application/octet-stream' }).end(content);
  }

  private carryOut(name: string, path: string[], body: Buffer, token?: string): object {
    try {
      if (name === 'respond') return this.respond(path, JSON.parse(body.toString()));
      if (name === 'upload') {
        Object.assign(this.files.find(({ id }) => id === path[0]) ?? {}, { bytes: body });
        return { ok: true };
      }
      const method = this.methods[name];
      if (!method) throw new Refusal('unknown_method');
      if (token !== (name === 'apps.connections.open' ? APP_TOKEN : BOT_TOKEN)) throw new Refusal('invalid_auth');
      return { ok: true, ...method(Object.fromEntries(new URLSearchParams(body.toString()))) };
    } catch (error) {
      if (error instanceof Refusal) return { ok: false, error: error.message };
      throw error;
    }
  }

  private respond([channel = '', user, id = '']: string[], message: { response_type?: string }): object {
    const uses = (this.responses.get(id) ?? 0) + 1;
    this.responses.set(id, uses);
    if (uses > 5) throw new Refusal('used_url');
    this.add(message, { channel, onlyFor: message.response_type === 'in_channel' ? undefined : user });
    return { ok: true };
  }
}
