/** Draws and uploads the files that follow a reply. */
import type { Attachment, Reply } from '../assistant/api.js';
import { phrase } from '../prompts.js';
import { notice, pages } from './blocks.js';
import type { Bot, Origin } from './bot.js';
import { refusal } from './client.js';
import { report } from './failure.js';
import { type OutgoingFile, type Target, upload, uploadAdvice } from './files.js';
import { postPage, tell } from './send.js';

const UNSENT = { sketch: 'slack.sketch-unsent', pdf: 'slack.sheet-unsent', text: 'slack.file-unsent' };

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
  const [page] = pages(notice(phrase('slack.file-here')), bot.self.url);
  const { channel, ts } = await postPage(bot, origin.userId, undefined, page);
  if (channel !== origin.place.channel) {
    const pointer = notice([`${phrase('slack.file-in-dm')} `, { label: phrase('slack.open-dm'), channel, ts }]);
    bot.work.track(tell(bot, origin, pointer));
  }
  return { channel };
}

/** `target` is where the reply's text was posted, and is absent when only the asker saw it. */
export async function sendAttachments(bot: Bot, origin: Origin, reply: Reply, target?: Target): Promise<void> {
  const send = async (file: OutgoingFile): Promise<void> =>
    upload(bot, target ?? (await directMessage(bot, origin)), file);
  for (const attachment of reply.attachments ?? []) {
    // Nobody asked for a new design's sketch, so it does not chase them into their direct messages.
    if (!target && attachment.type === 'sketch' && reply.created !== undefined) continue;
    try {
      // Nothing that waits for a turn may hold a picture or its file: by then it is old, and V8 would free them late.
      const { sent } = await bot.work.inTurn(`draw ${attachment.type}`, async () => {
        const file = await draw(attachment);
        return { sent: file && send(file) };
      });
      await sent;
    } catch (err) {
      report(bot.log, err, 'could not send an attachment', { type: attachment.type });
      const code = refusal(err);
      const advice = uploadAdvice(err, phrase('slack.ask-again'));
      await tell(bot, origin, notice(phrase(UNSENT[attachment.type], { code: code ? ` (${code})` : '', advice })));
    }
  }
}
