import { phrase } from '../../../prompts.js';
import type { StageName } from '../design/loads.js';

/** Each stage as a row's label, and as the end of a sentence. */
export const STAGE_WORDS: Record<StageName, { label: string; when: string }> = {
  demould: { label: phrase('lifting.demould'), when: phrase('lifting.at-demould') },
  tilt: { label: phrase('lifting.tilt'), when: phrase('lifting.at-tilt') },
  transport: { label: phrase('lifting.transport'), when: phrase('lifting.at-transport') },
  'site-tilt': { label: phrase('lifting.site-tilt'), when: phrase('lifting.at-site-tilt') },
  site: { label: phrase('lifting.site'), when: phrase('lifting.at-site') },
};
