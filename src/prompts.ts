/** The bot's own words, from prompts/. A file holds entries that begin "[name]"; see prompts/README.md. */
import { CatalogError } from './errors.js';
import { readShipped } from './shipped.js';

interface Prompt {
  text: string;
  example?: string;
}

export type Fill = Record<string, unknown>;

const files = new Map<string, Map<string, Prompt>>();

export function promptFile(file: string): Map<string, Prompt> {
  let entries = files.get(file);
  if (!entries) {
    const source = readShipped(`prompts/${file}.txt`).replaceAll('\r', '');
    entries = new Map();
    for (const entry of source.split(/^\[(?=[\w.-]+\](?: |$))/m).slice(1)) {
      const name = entry.slice(0, entry.indexOf(']'));
      const [text = '', example] = entry.slice(name.length + 1).split(/^example: /m);
      entries.set(name, { text: text.trim(), example: example?.trim() });
    }
    files.set(file, entries);
  }
  return entries;
}

/** Each entry that has been used, by id. Its text is split at each "{key}", so the odd parts are keys. */
const templates = new Map<string, { parts: string[]; example?: string }>();

function templateOf(id: string): { parts: string[]; example?: string } {
  let template = templates.get(id);
  if (!template) {
    const dot = id.indexOf('.');
    const [file, name] = [id.slice(0, dot), id.slice(dot + 1)];
    const entry = promptFile(file).get(name);
    if (!entry) throw new CatalogError(`prompts/${file}.txt has no [${name}] entry.`);
    template = { parts: entry.text.split(/\{(\w+)\}/), example: entry.example };
    templates.set(id, template);
  }
  return template;
}

/** `id` is "file.name". Each "{key}" in the text is replaced from `fill`. */
export function phrase(id: string, fill?: Fill): string {
  const { parts } = templateOf(id);
  let text = parts[0] ?? '';
  for (let i = 1; i < parts.length; i += 2) text += `${fill?.[parts[i] ?? ''] ?? `{${parts[i]}}`}${parts[i + 1]}`;
  return text;
}

export const prompt = (id: string, fill?: Fill): Prompt => ({
  text: phrase(id, fill),
  example: templateOf(id).example,
});
