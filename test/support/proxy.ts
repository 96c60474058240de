/** A tunnelling proxy on loopback, for one test. It connects to nothing but loopback. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { FakeSlack } from './slack/server.js';

export interface FakeProxy {
  /** Its host and port. */
  address: string;
  /** The "user:password" that it wants, if any. */
  credentials?: string;
  /** The kind of sign-in that it asks for. */
  scheme: string;
  /** What it does with every request, in place of tunnelling. */
  fault?: number | 'hang' | 'drop';
  /** A host and port that it refuses. */
  barred?: string;
  /** The names of the calls that reached this Slack through the proxy, and of those that did not. */
  routes(slack: FakeSlack): { proxied: string[]; direct: string[] };
  /** Ends every tunnel. */
  cut(): void;
  close(): Promise<void>;
}

export async function startProxy(credentials?: string): Promise<FakeProxy> {
  const ports = new Set<number | undefined>();
  const sockets = new Set<Duplex>();
  const server = createServer((_, response) => response.writeHead(405).end());
  server.on('connect', ({ url = '', headers }, client) => {
    sockets.add(client.on('error', () => client.destroy()));
    const refuse = (status: number): void =>
      void client.end(`HTTP/1.1 ${status} No\r\nProxy-Authenticate: ${proxy.scheme}\r\nContent-Length: 0\r\n\r\n`);
    const { fault } = proxy;
    if (fault === 'hang') return;
    if (fault) return fault === 'drop' ? client.destroy() : refuse(fault);
    const wanted = proxy.credentials && `Basic ${Buffer.from(proxy.credentials).toString('base64')}`;
    if (wanted && headers['proxy-authorization'] !== wanted) return refuse(407);
    const [host, port] = url.split(':');
    if (host !== '127.0.0.1' || url === proxy.barred) return refuse(403);
    const upstream = connect(Number(port), host, () => {
      ports.add(upstream.localPort);
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.pipe(upstream).pipe(client);
    });
    sockets.add(upstream.on('error', () => client.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy: FakeProxy = {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    credentials,
    scheme: 'Basic realm="plant"',
    routes: ({ callers }) => {
      const names = (through: boolean): string[] => [
        ...new Set(callers.filter(({ port }) => ports.has(port) === through).map(({ name }) => name)),
      ];
      return { proxied: names(true), direct: names(false) };
    },
    cut: () => {
      for (const socket of sockets) socket.destroy();
    },
    close: async () => {
      proxy.cut();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  onTestFinished(proxy.close);
  return proxy;
}
