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

/** `id` is "file.name". Each "{key}" in the text is replaced from `fill`. */
export function prompt(id: string, fill: Fill = {}): Prompt {
  const dot = id.indexOf('.');
  const [file, name] = [id.slice(0, dot), id.slice(dot + 1)];
  const entry = promptFile(file).get(name);
  if (!entry) throw new CatalogError(`prompts/${file}.txt has no [${name}] entry.`);
  return {
    example: entry.example,
    text: entry.text.replace(/\{(\w+)\}/g, (whole, key: string) => String(fill[key] ?? whole)),
  };
}

export const phrase = (id: string, fill?: Fill): string => prompt(id, fill).text;
