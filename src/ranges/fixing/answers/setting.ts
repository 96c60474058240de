/** How the bolt of a design that passes is set. */

import { type Answer, named, phrase } from '../../../core/index.js';
import { setDepth, washerText } from '../words.js';
import { type Fixed, fromSheet } from './fixed.js';

const telling =
  (id: string, section: string) =>
  ({ bolt }: Fixed): Answer => {
    const fill = { ...bolt.size, ...bolt, bolt: named(bolt), depth: setDepth(bolt), washer: washerText(bolt) };
    return fromSheet(phrase(id, fill), section);
  };

export const SETTING = {
  drill: telling('bolt-answers.drill', '3'),
  torque: telling('bolt-answers.torque', '3'),
  spanner: telling('bolt-answers.spanner', '3'),
  depth: telling('bolt-answers.depth', '2'),
  size: telling('bolt-answers.size', '2'),
  washer: telling('bolt-answers.washer', '2'),
  finish: telling('bolt-answers.finish', '2'),
  install: telling('bolt-answers.install', '1.2 and 3'),
  'cracked-concrete': telling('bolt-answers.cracked', '1'),
};
