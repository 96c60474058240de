/** Hazards to a throughbolt in everyday words, from prompts/words/signs/bolts.txt. */
import { askFor, type Sheet, type Signs } from '../../../core/reading/index.js';
import type { BoltValues } from '../fields.js';

const REACH = 8;
const SUBJECTS = ['concrete', 'bolt', 'hole', 'pouring', 'moving', 'vehicle', 'layer', 'packed'];

const young = (words: string, sheet: Sheet<BoltValues>) =>
  sheet.says('young') ? undefined : askFor('fixing.young', ['strength'])(words);

export const SIGNS: Signs<BoltValues> = {
  words: ['signs/bolts'],
  alone: ['young', 'raised'],
  partners: Object.fromEntries(SUBJECTS.map((subject) => [`${subject}-trouble`, [REACH, subject]])),
  questions: {
    young,
    pouring: young,
    raised: (words, sheet) =>
      sheet.says('stand-off') ? undefined : askFor('bolts.raised', ['standOff', 'grout', 'packers'])(words),
  },
};
