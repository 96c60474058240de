import type { StageName } from '../design/loads.js';

/** Each stage as a row's label, and as the end of a sentence. */
export const STAGE_WORDS: Record<StageName, { label: string; when: string }> = {
  demould: { label: 'Demould', when: 'at demoulding' },
  tilt: { label: 'Tilt', when: 'when tilting' },
  transport: { label: 'Transport', when: 'in transport' },
  'site-tilt': { label: 'Tilt on site', when: 'when tilting on site' },
  site: { label: 'Site', when: 'on site' },
};
