/** The form as a Slack modal. */
import type { types, ViewOutput } from '@slack/bolt';
import { z } from 'zod';
import type { Form, FormField } from '../assistant/api.js';
import { phrase } from '../prompts.js';
import { designRefSchema, plain, readJson } from './buttons.js';

export const FORM = 'form';
export const RANGE_ACTION = 'range';

/** A submission does not say where its form was opened, so the form carries that. The workspace is never among it. */
const stateSchema = z.object({
  channel: z.string(),
  kind: z.string(),
  thread: z.string().optional(),
  viewing: z.string().optional(),
  responseUrl: z.string().optional(),
  group: z.boolean().optional(),
  design: designRefSchema.optional(),
});
export type FormState = z.infer<typeof stateSchema>;

/** Slack keeps what was typed in a block whose id stays the same, so each range has ids of its own. */
const blockId = (kind: string, field: string): string => `${kind}:${field}`;

const option = (text: string, value = text): types.PlainTextOption => ({ text: plain(text, 75), value });

/** On a phone a pick-list cannot be emptied again, so it has an entry for that. */
const NO_CHOICE = option(phrase('slack.not-stated'), '-');

function element({ value, options, multiline }: FormField): types.PlainTextInput | types.StaticSelect {
  const choices = options && [...new Set(value ? [...options, value] : options)];
  if (choices && choices.length < 100 && choices.every((choice) => choice !== '' && choice.length <= 75)) {
    return {
      type: 'static_select',
      action_id: 'value',
      options: [NO_CHOICE, ...choices.map((choice) => option(choice))],
      initial_option: value ? option(value) : undefined,
    };
  }
  return { type: 'plain_text_input', action_id: 'value', initial_value: value || undefined, multiline };
}

function rangePicker(ranges: { kind: string; name: string }[], current: string): types.ActionsBlock {
  const options = ranges.map(({ kind, name }) => option(name, kind));
  const initial_option = options.find(({ value }) => value === current);
  return { type: 'actions', elements: [{ type: 'static_select', action_id: RANGE_ACTION, options, initial_option }] };
}

/** With `ranges`, the form starts with a list that switches between them. */
export function modal(
  form: Form,
  state: Omit<FormState, 'kind'>,
  ranges: { kind: string; name: string }[] = [],
): types.ModalView {
  const inputs = form.fields.map(
    (field): types.InputBlock => ({
      type: 'input',
      block_id: blockId(form.kind, field.id),
      optional: true,
      label: plain(field.label, 2000),
      hint: field.hint ? plain(field.hint, 2000) : undefined,
      element: element(field),
    }),
  );
  return {
    type: 'modal',
    callback_id: FORM,
    title: plain(form.title, 24),
    submit: plain(phrase('slack.submit'), 24),
    close: plain(phrase('slack.close'), 24),
    private_metadata: JSON.stringify({ ...state, kind: form.kind } satisfies FormState),
    blocks: ranges.length > 1 ? [rangePicker(ranges, form.kind), ...inputs] : inputs,
  };
}

export const formState = (view: ViewOutput): FormState | undefined => readJson(stateSchema, view.private_metadata);

/** Every field by its id, with '' for an empty one. */
export function formValues(view: ViewOutput, kind: string): Record<string, string> {
  const prefix = blockId(kind, '');
  const values: Record<string, string> = {};
  for (const [id, { value: input }] of Object.entries(view.state.values)) {
    if (!id.startsWith(prefix)) continue;
    const choice = input?.selected_option?.value;
    values[id.slice(prefix.length)] = input?.value ?? (choice === NO_CHOICE.value ? '' : choice) ?? '';
  }
  return values;
}

/** Slack shows nothing for an error that names no input, so such an error goes to the first one. */
export function fieldErrors(view: ViewOutput, kind: string, errors: Record<string, string>): Record<string, string> {
  const inputs = view.blocks.flatMap((block) => (block.type === 'input' && block.block_id ? [block.block_id] : []));
  const shown: Record<string, string> = {};
  for (const [field, message] of Object.entries(errors)) {
    const id = inputs.find((input) => input === blockId(kind, field)) ?? inputs[0] ?? field;
    shown[id] = shown[id] ? `${shown[id]} ${message}` : message;
  }
  return shown;
}
