/** A timber connection: its face, a section down into its support, and how hard each part works. */

import { COLOURS } from '../../../core/drawing/drawing.js';
import { note, TEXT, titled, type Views } from '../../../core/drawing/frame.js';
import { phrase } from '../../../core/index.js';
import type { LoadPathFigure } from '../figure.js';
import { chainViews, outcome } from './chain.js';
import { faceView } from './face.js';
import { boltNotes, sectionView } from './section.js';

export function timberViews(figure: LoadPathFigure): Views {
  const { joint, links, load } = figure;
  if (!joint) return chainViews(figure);
  const highest = Math.max(...links.map(({ utilisation }) => utilisation ?? 0));
  const rated = links.filter(({ utilisation }) => utilisation !== undefined);
  const used = rated.map((link) => `${link.name} ${outcome(link, highest).words}`).join(' · ');
  const { count, designation, fasteners } = joint;
  const nailed = phrase('timber.with', {
    connector: `${count} × ${designation}`,
    fasteners: phrase('timber.fastened', fasteners),
  });
  return {
    parts: [
      titled(phrase('timber.draw-face'), faceView(joint)),
      titled(phrase('timber.draw-section'), sectionView(joint)),
      ...boltNotes(joint).map((text) => note(text)),
      ...(joint.form === 'storey' ? [note(phrase('timber.draw-storey'))] : []),
      titled(phrase('timber.path'), note(used)),
      note(phrase('timber.draw-schematic'), { ...TEXT, colour: COLOURS.grey }),
    ],
    description: [nailed, load, ...boltNotes(joint), used].join('. '),
  };
}
