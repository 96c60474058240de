/** The bolt that a question is about, whether it holds a plate or a timber connector. */

import { type Answer, type Changes, phrase } from '../../../core/index.js';
import type { RatedBolt } from '../catalog.js';
import type { ConcreteValues } from '../fields.js';
import type { BoltRequest } from '../request.js';
import { SHEET } from '../resistance.js';

export interface Fixed {
  /** The design's bolt, or the nearest miss. */
  bolt: RatedBolt;
  request: BoltRequest;
  values: ConcreteValues;
  passes: boolean;
  /** The request after a change, if the same products then pass. */
  retry(changes: Changes<ConcreteValues>): BoltRequest | undefined;
}

export const joined = (...sentences: (string | false | undefined)[]): string => sentences.filter(Boolean).join(' ');

export const said = (...sentences: (string | false | undefined)[]): Answer => ({ text: joined(...sentences) });

export const fromSheet = (text: string, section: string): Answer => ({
  text,
  source: phrase('bolt-answers.source', { sheet: SHEET, section }),
});
