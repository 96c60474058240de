/** Taking the port, and what to do when that fails. */
import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { phrase, SettingsError } from '../core/index.js';
import type { SlackSettings } from '../settings.js';

function mendFor(code: string | undefined): string {
  if (code === 'EADDRINUSE') return phrase('terminal.mend-port-taken');
  return code === 'EACCES' ? phrase('terminal.mend-port-barred') : phrase('terminal.mend-host');
}

/** Gives the port that it listens on. */
export async function listen(server: Server, { port, host }: Pick<SlackSettings, 'port' | 'host'>): Promise<number> {
  await once(server.listen({ port, host }), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new SettingsError(phrase('terminal.cannot-listen', { host: host ?? '', port, code, mend: mendFor(code) }));
  });
  return (server.address() as AddressInfo).port;
}
