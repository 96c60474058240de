/** Block Kit's published limits, for the blocks that the bot uses. Any other block or field is refused. */
import { z } from 'zod';

const text = (max: number): z.ZodString =>
  z.string().refine((value) => value.length > 0 && value.length <= max, `must be 1 to ${max} characters`);
const plain = (max: number) =>
  z.strictObject({ type: z.literal('plain_text'), text: text(max), emoji: z.boolean().optional() });
const mrkdwn = z.strictObject({ type: z.literal('mrkdwn'), text: text(3000), verbatim: z.boolean().optional() });
const unique = (ids: (string | undefined)[]): boolean =>
  ids.every((id, index) => id === undefined || ids.indexOf(id) === index);

const option = z.strictObject({ text: plain(75), value: text(75) });
const select = z
  .strictObject({
    type: z.literal('static_select'),
    action_id: text(255),
    options: z.array(option).min(1).max(100),
    initial_option: option.optional(),
  })
  .refine(({ options }) => unique(options.map(({ value }) => value)), 'option values must differ')
  .refine(
    ({ options, initial_option: initial }) =>
      !initial || options.some((one) => JSON.stringify(one) === JSON.stringify(initial)),
    'initial_option must be one of the options',
  );
const button = z.strictObject({ type: z.literal('button'), action_id: text(255), text: plain(75), value: text(2000) });
const textInput = z.strictObject({
  type: z.literal('plain_text_input'),
  action_id: text(255),
  initial_value: text(3000).optional(),
  multiline: z.boolean().optional(),
});

const block_id = text(255).optional();
const block = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('section'), block_id, text: mrkdwn, expand: z.boolean().optional() }),
  z.strictObject({ type: z.literal('context'), block_id, elements: z.array(mrkdwn).min(1).max(10) }),
  z.strictObject({
    type: z.literal('actions'),
    block_id,
    elements: z
      .array(z.discriminatedUnion('type', [button, select]))
      .min(1)
      .max(25)
      .refine((elements) => unique(elements.map((element) => element.action_id)), 'action ids must differ'),
  }),
  z.strictObject({
    type: z.literal('input'),
    block_id,
    optional: z.boolean().optional(),
    label: plain(2000),
    hint: plain(2000).optional(),
    element: z.discriminatedUnion('type', [textInput, select]),
  }),
]);
export type Block = z.infer<typeof block>;
export type Button = z.infer<typeof button>;

const blocks = (max: number): z.ZodType<Block[]> =>
  z
    .array(block)
    .min(1)
    .max(max)
    .refine((all) => unique(all.map((one) => one.block_id)), 'block ids must differ');

/** 4,000 characters is the limit of chat.update, the strictest of the methods. */
export const messageSchema = z.object({ text: text(4000), blocks: blocks(50) });
export type Content = z.infer<typeof messageSchema>;

const private_metadata = z.string().max(3000).optional();
export const viewSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('home'), blocks: blocks(100), private_metadata }),
  z.strictObject({
    type: z.literal('modal'),
    callback_id: text(255),
    title: plain(24),
    submit: plain(24),
    close: plain(24).optional(),
    blocks: blocks(100),
    private_metadata,
  }),
]);
export type View = z.infer<typeof viewSchema>;

/** The mrkdwn that a reader sees, without buttons. */
export function shown(content: { blocks: Block[] } | undefined): string {
  return (content?.blocks ?? [])
    .flatMap((one) => (one.type === 'section' ? [one.text] : one.type === 'context' ? one.elements : []))
    .map((element) => element.text)
    .join('\n');
}

export function buttons(content: { blocks: Block[] } | undefined): Button[] {
  return (content?.blocks ?? [])
    .flatMap((one) => (one.type === 'actions' ? one.elements : []))
    .filter((element) => element.type === 'button');
}
