/**
 * The yardstick: a Bolt app with its default client, which answers /anchor with the fixed message in REPLY.
 * It is JavaScript so that no TypeScript loader slows its start.
 */
import { App } from '@slack/bolt';

const { SLACK_API_URL, SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET, HOST, REPLY = '{}' } = process.env;
if (!SLACK_API_URL) throw new Error('Set SLACK_API_URL to the fake Slack');
const reply = JSON.parse(REPLY);

const app = new App({
  token: SLACK_BOT_TOKEN,
  signingSecret: SLACK_SIGNING_SECRET,
  clientOptions: { slackApiUrl: SLACK_API_URL },
});
app.command('/anchor', async ({ ack, client, command }) => {
  await ack();
  await client.chat.postMessage({ ...reply, channel: command.channel_id });
});
const server = /** @type {import('node:http').Server} */ (await app.start({ port: 0, host: HOST }));
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
console.log(JSON.stringify({ msg: 'ready', port }));
