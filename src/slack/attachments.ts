/** Draws and uploads the files that follow a reply. */
import type { Attachment, Reply } from '../assistant/api.js';
import { notice, pages } from './blocks.js';
import type { Bot, Origin } from './bot.js';
import { refusal } from './client.js';
import { type OutgoingFile, type Target, upload } from './files.js';
import { postPage, tell } from './send.js';

const NAMES = { sketch: 'sketch', pdf: 'calculation sheet', text: 'file' };

/** Undefined for a design that has nothing to draw. */
async function draw(attachment: Attachment): Promise<OutgoingFile | undefined> {
  if (attachment.type === 'text') return attachment;
  const { renderPdf, renderSketch } = await import('../handover/index.js');
  const { ref } = attachment.design;
  const name = ref ? `design-${ref.number}-rev-${ref.revision}` : 'design';
  if (attachment.type === 'pdf') return { filename: `${name}.pdf`, content: await renderPdf(attachment.design) };
  const sketch = await renderSketch(attachment.design);
  return sketch && { filename: `${name}.png`, content: sketch.png, alt: sketch.alt };
}

/** A file cannot be ephemeral, so one for the asker alone goes to their direct messages. */
async function directMessage(bot: Bot, origin: Origin): Promise<Target> {
  const [page] = pages(notice('Here is the file that you asked for.'), bot.self.url);
  const { channel, ts } = await postPage(bot, origin.userId, undefined, page);
  if (channel !== origin.place.channel) {
    const pointer = notice(['The file goes to your direct messages. ', { label: 'Open them', channel, ts }]);
    bot.work.track(tell(bot, origin, pointer));
  }
  return { channel };
}

/** `target` is where the reply's text was posted, and is absent when only the asker saw it. */
export async function sendAttachments(bot: Bot, origin: Origin, reply: Reply, target?: Target): Promise<void> {
  for (const attachment of reply.attachments ?? []) {
    // Nobody asked for a new design's sketch, so it does not chase them into their direct messages.
    if (!target && attachment.type === 'sketch' && reply.created !== undefined) continue;
    try {
      const file = await draw(attachment);
      if (file) await upload(bot, target ?? (await directMessage(bot, origin)), file);
    } catch (err) {
      bot.log.error({ err, type: attachment.type }, 'could not send an attachment');
      const code = refusal(err);
      const failure = `I could not send the ${NAMES[attachment.type]}${code ? ` (${code})` : ''}.`;
      await tell(bot, origin, notice(`${failure} The answer itself stands. Ask for it again in a moment.`));
    }
  }
}
