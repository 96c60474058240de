import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { proxySettings } from '../../src/proxy-settings.js';
import { selfSigned } from '../support/certificate.js';
import { ready, run, temporaryFolder } from '../support/command.js';
import { startProxy } from '../support/proxy.js';
import { Member } from '../support/slack/member.js';
import { PLAIN_SLAB, startPlant, startSlack } from '../support/slack/plant.js';
import type { FakeSlack } from '../support/slack/server.js';
import { socketWire } from '../support/slack/wire.js';

const CSV = Buffer.from('Mark,Request\nS-01,slab 5x2x0.2 varnished timber beta 15 n=2');
const EVERY_WAY = expect.arrayContaining([
  'auth.test',
  'chat.postMessage',
  'apps.connections.open',
  'socket',
  'respond',
  'download',
  'upload',
]);

/** Help goes by the response URL, and a schedule is downloaded, answered and uploaded. */
async function useEveryWay(slack: FakeSlack, member: Member): Promise<void> {
  await member.command('help');
  await member.share('elements.csv', CSV);
  await vi.waitFor(
    () => {
      expect(slack.count('respond')).toBeGreaterThan(0);
      expect(slack.files.map(({ bytes }) => String(bytes)).join()).toContain('43842');
    },
    { timeout: 20_000 },
  );
}

test.each([
  ['HTTP_PROXY', 'http://', undefined],
  ['http_proxy', '', undefined],
  ['HTTP_PROXY', 'http://kari:p%40ss%3A1@', 'kari:p@ss:1'],
  ['http_proxy', 'PLANT\\kari:p@ss/#50%@', 'PLANT\\kari:p@ss/#50%'],
])('with %s=%sHOST:PORT, every way to Slack is through the proxy', async (name, before, credentials) => {
  const proxy = await startProxy(credentials);
  const { slack, member } = await startPlant({ mode: 'socket', env: { [name]: before + proxy.address } });
  await useEveryWay(slack, member({ channel: 'DU1' }));
  expect(proxy.routes(slack)).toEqual({ proxied: EVERY_WAY, direct: [] });
});

test.each([{ NO_PROXY: '127.0.0.1' }, { no_proxy: 'localhost; 127.0.0.1' }, { NO_PROXY: 'example.com, *' }])(
  'with %j, none is',
  async (bypass) => {
    const proxy = await startProxy();
    const { slack, member } = await startPlant({ mode: 'socket', env: { HTTP_PROXY: proxy.address, ...bypass } });
    await useEveryWay(slack, member({ channel: 'DU1' }));
    expect(proxy.routes(slack)).toEqual({ proxied: [], direct: EVERY_WAY });
  },
);

test('NO_PROXY for other hosts and ports changes nothing', async () => {
  const proxy = await startProxy();
  const { slack } = await startPlant({ env: { HTTP_PROXY: proxy.address, NO_PROXY: '.example.com,127.0.0.1:1' } });
  expect(proxy.routes(slack)).toEqual({ proxied: ['auth.test'], direct: [] });
});

test.each(['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY'])(
  '%s in .env carries HTTPS and a secure socket',
  async (name) => {
    const [certificate, cwd] = [selfSigned(), temporaryFolder()];
    const [slack, proxy] = [await startSlack(certificate), await startProxy('kari:hush#1')];
    writeFileSync(join(cwd, 'root.pem'), certificate.cert);
    writeFileSync(join(cwd, '.env'), `\uFEFF${name}=kari:hush#1@${proxy.address}\r\n`);
    const env = { ...slack.env('socket'), NODE_EXTRA_CA_CERTS: 'root.pem', ANCHORBOT_LOG_LEVEL: 'debug' };
    const serving = run('serve', env, { cwd });
    await ready(serving);
    await useEveryWay(slack, new Member(slack, socketWire(slack), { channel: 'DU1' }));
    expect(proxy.routes(slack)).toEqual({ proxied: EVERY_WAY, direct: [] });
    serving.child.kill('SIGTERM');
    expect(await serving.code).toBe(0);
    expect(serving.output()).not.toMatch(new RegExp(`hush|${btoa('kari:hush#1')}`));
  },
);

test.each([
  ['hang', /^The proxy http:\/\/127\.0\.0\.1:\d+ did not answer \(.*Timeout.*HTTP_PROXY/],
  ['drop', /^The proxy http:\/\/127\.0\.0\.1:\d+ did not answer .*HTTP_PROXY/],
  [401, /^The proxy .* user name and password \(401\).*HTTP_PROXY/],
  [403, /^The proxy .* would not connect to 127\.0\.0\.1:\d+ \(403\).*NO_PROXY/],
] as const)('a proxy that meets each request with %s is named', async (fault, message) => {
  const proxy = await startProxy();
  proxy.fault = fault;
  const timeoutMs = fault === 'hang' ? 100 : undefined;
  await expect(startPlant({ env: { HTTP_PROXY: proxy.address }, timeoutMs })).rejects.toThrow(message);
});

test('a proxy that takes only NTLM is not blamed on the password', async () => {
  const proxy = Object.assign(await startProxy(), { scheme: 'NTLM', fault: 407 });
  await expect(startPlant({ env: { HTTP_PROXY: `kari:hush@${proxy.address}` } })).rejects.toThrow(/NTLM \(407\)/);
});

test('a password that expires while the bot runs is logged without it, and the bot recovers', async () => {
  const proxy = await startProxy('kari:hush');
  const env = { HTTP_PROXY: `http://kari:hush@${proxy.address}`, ANCHORBOT_LOG_LEVEL: 'debug' };
  const { member, logs, design } = await startPlant({ env });
  proxy.credentials = 'kari:new';
  proxy.cut();
  await member().command(PLAIN_SLAB);
  expect(logs.join()).toMatch(/"kind":"slack".*refused the user name or password in HTTP_PROXY \(407\)/);
  expect(logs.join()).not.toMatch(new RegExp(`hush|${btoa('kari:hush')}`));
  proxy.credentials = 'kari:hush';
  expect((await design()).text).toContain('T-075-0140');
});

test('a socket that the proxy refuses is logged with the cause, and tried again through it', async () => {
  const [sockets, proxy] = [await startSlack(), await startProxy()];
  const slack = await startSlack();
  slack.socketsAt(sockets);
  proxy.barred = new URL(sockets.url).host;
  const serving = run('serve', { ...slack.env('socket'), HTTP_PROXY: proxy.address });
  const refusal = `would not connect to ${proxy.barred} (403)`;
  await vi.waitFor(() => expect(serving.output()).toContain(refusal), { timeout: 25_000 });
  proxy.barred = undefined;
  await ready(serving);
  expect(proxy.routes(sockets)).toEqual({ proxied: ['socket'], direct: [] });
}, 60_000);

test('lower case wins, an empty setting is none, and quotes are dropped', () => {
  const env = { https_proxy: '"one:1"', HTTPS_PROXY: 'two:2', http_proxy: '', HTTP_PROXY: 'https://[::1]:3/' };
  const { https, http } = proxySettings(env) ?? {};
  expect([https?.url.href, http?.url.href]).toEqual(['http://one:1/', 'https://[::1]:3/']);
  expect(proxySettings({ HTTPS_PROXY: ' ', NO_PROXY: 'example.com' })).toBeUndefined();
});

test.each([
  ['http://kari:hush@proxy:port', /must be an address/],
  ['http://kari:hush@proxy:99999', /must be an address/],
  ['http://kari:hush', /must be an address/],
  ['proxy:8080:kari:hush', /must be an address/],
  ['http://kari:hush@', /must be an address/],
  ['ftp://kari:hush@proxy:21', /must be an address/],
  ['http=proxy:80;https=proxy:80', /must be an address/],
  ['socks5h://kari:hush@proxy:1080', /SOCKS/],
  ['http://kari:hush@wpad/proxy.pac', /proxy script/],
])('HTTPS_PROXY=%s is refused by name, without its value', (value, message) => {
  const read = (): unknown => proxySettings({ HTTPS_PROXY: value });
  expect(read).toThrow(message);
  expect(read).toThrow(/^HTTPS_PROXY (?!.*hush)/);
});
