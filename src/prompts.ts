/** The bot's own words, from prompts/. A file holds entries that begin "[name]"; see prompts/README.md. */
import { readFileSync } from 'node:fs';
import { UserError } from './errors.js';
import type { Doubt } from './request/inputs.js';

export interface Prompt {
  text: string;
  example?: string;
}

type Fill = Record<string, string | number>;

const files = new Map<string, Map<string, Prompt>>();

export function promptFile(file: string): Map<string, Prompt> {
  let entries = files.get(file);
  if (!entries) {
    const source = readFileSync(new URL(`../prompts/${file}.txt`, import.meta.url), 'utf8').replaceAll('\r', '');
    entries = new Map();
    for (const entry of source.split(/^\[(?=[\w-]+\]$)/m).slice(1)) {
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
  const [file = '', name = ''] = id.split('.');
  const entry = promptFile(file).get(name);
  if (!entry) throw new UserError(`prompts/${file}.txt has no [${name}] entry.`);
  return {
    example: entry.example,
    text: entry.text.replace(/\{(\w+)\}/g, (whole, key: string) => String(fill[key] ?? whole)),
  };
}

type Details = Partial<Omit<Doubt, 'kind' | 'message'>>;

function doubt(kind: Doubt['kind'], id: string, fill: Fill, details: Details): Doubt {
  const { text, example } = prompt(id, fill);
  return Object.assign({ kind, message: text, example, keys: [] }, details);
}

export function question(id: string, fill: Fill = {}, details: Details = {}): Doubt {
  return doubt('question', id, fill, details);
}

export function refusal(id: string, fill: Fill = {}, details: Details = {}): Doubt {
  return doubt('refusal', id, fill, details);
}
