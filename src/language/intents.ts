/** How like each kind of reply some words are, as learned from prompts/examples/intents.tsv. */
import { classifier } from './classifier.js';

export type Chances = Record<'change' | 'hold' | 'question' | 'talk', number>;

export const chancesOf = classifier<keyof Chances>('intents');
