/** Cored holes and reused bolts, which rule an m2 out. Their words are in prompts/words/signs/setting.txt. */
import { askAboutSigns, refuse, type Sheet, type Signs } from '../../../core/reading/index.js';

const REACH = 8;

const SETTING: Signs = {
  words: ['signs/setting'],
  alone: ['cored', 'reused'],
  partners: { coring: [REACH, 'bolt-hole'] },
  questions: { cored: refuse('fixing.cored'), coring: refuse('fixing.cored'), reused: refuse('fixing.reused') },
};

export function setting(sheet: Sheet): void {
  // How another maker's anchor is set is not ours to refuse.
  if (!sheet.says('other-anchor') && !sheet.earlier.otherAnchor) askAboutSigns(sheet, SETTING);
}
