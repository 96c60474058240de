/** Hazards to a connector in everyday words, from prompts/words/signs/timber.txt. */
import type { Signs } from '../../../core/reading/index.js';
import type { TimberValues } from '../fields.js';

export const SIGNS: Signs<TimberValues> = {
  words: ['signs/timber'],
  contested: ['cracked'],
  partners: {
    flaw: [6, 'the-timber'],
    species: [4, 'the-timber', 'made-of'],
    layer: [4, 'sandwiched'],
    'odd-fastener': [4, 'fastening'],
    'badly-driven': [4, 'the-fasteners'],
    altered: [4, 'the-steel'],
    'odd-support': [3, 'standing-on'],
    'badly-bolted': [5, 'the-bolt'],
    corrosive: [6, 'reaching'],
    'live-load': [7, 'borne'],
    striker: [5, 'striking'],
  },
};
