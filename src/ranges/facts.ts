/** The makers' facts and our own terms, from catalog/. Each is a topic (prompts/topics.txt), its subjects, its words and its source. */
import { CatalogError, lazy, promptFile } from '../core/index.js';
import { readShipped } from '../shipped.js';

export interface Fact {
  topic: string;
  /** Families of products, or "all". */
  subjects: string[];
  text: string;
  source: string;
}

export const EVERY_SUBJECT = 'all';

export function parseFacts(name: string, content: string, known: readonly string[]): Fact[] {
  const entries = content
    .replaceAll('\r', '')
    .replace(/^#.*\n/gm, '')
    .split(/\n\s*\n/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  return entries.map((entry) => {
    const [, topic = '', names = '', text = '', source = ''] =
      /^\[([\w-]+)\] (.+)\n(.+)\nsource: (.+)$/.exec(entry) ?? [];
    const subjects = names.split(' ');
    if (!promptFile('topics').has(topic) || !subjects.every((each) => each === EVERY_SUBJECT || known.includes(each)))
      throw new CatalogError(
        `catalog/${name}, “${entry.slice(0, 40)}”: expected a known [topic] and its subjects, then the fact, then "source: …".`,
      );
    return { topic, subjects, text, source };
  });
}

export const factsOf = (makers: { facts: string; subjects: readonly string[] }[]): (() => Fact[]) =>
  lazy(() =>
    [...makers.map(({ facts }) => facts), 'terms.txt'].flatMap((name) =>
      parseFacts(
        name,
        readShipped(`catalog/${name}`),
        makers.flatMap(({ subjects }) => subjects),
      ),
    ),
  );
