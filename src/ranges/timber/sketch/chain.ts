/** A timber connection as a chain of links, each with its utilisation. */

import { arrow, at, box, COLOURS, type Item, label, shift, stack } from '../../../core/drawing/drawing.js';
import { INNER, LOAD, MARGIN, note, TEXT, titled, type Views, WIDTH } from '../../../core/drawing/frame.js';
import { paragraph } from '../../../core/drawing/text.js';
import { percent, phrase, within } from '../../../core/index.js';
import type { Link, LoadPathFigure } from '../figure.js';

const PADDING = 8;

export function outcome({ utilisation }: Link, highest: number): { words: string; colour: string } {
  if (utilisation === undefined) return { words: phrase('timber.unchecked'), colour: COLOURS.amber };
  if (!Number.isFinite(utilisation)) return { words: phrase('timber.draw-fails'), colour: COLOURS.red };
  const used = percent(utilisation);
  if (!within(utilisation)) return { words: phrase('timber.draw-over', { used }), colour: COLOURS.red };
  return { words: utilisation === highest ? phrase('timber.draw-decides', { used }) : used, colour: COLOURS.green };
}

function linkBox(link: Link, highest: number): Item[] {
  const { words, colour } = outcome(link, highest);
  const [x, width] = [MARGIN + PADDING, INNER - 2 * PADDING];
  const result = label(words, at(x + width, 8.3), { ...LOAD, colour }, 'right');
  const bar = (part: number, fill: string): Item =>
    box({ x, y: 0, width: width * Math.min(1, part), height: 7 }, { fill });
  const { items, height } = stack(
    [
      [
        ...paragraph({ notation: link.name }, x, width - result.width - PADDING, { ...LOAD, colour: COLOURS.ink }),
        result,
      ],
      paragraph({ notation: link.detail }, x, width, TEXT),
      link.utilisation === undefined ? [] : [bar(1, COLOURS.concrete), bar(link.utilisation, colour)],
    ],
    4,
  );
  const frame = { x: MARGIN, y: 0, width: INNER, height: height + 2 * PADDING };
  return [
    box(frame, { stroke: colour, weight: 1.2, dashed: link.utilisation === undefined }),
    ...shift(items, 0, PADDING),
  ];
}

export function chainViews({ load, links }: LoadPathFigure): Views {
  const highest = Math.max(...links.map(({ utilisation }) => utilisation ?? 0));
  const down = arrow(at(WIDTH / 2, 0), at(WIDTH / 2, 15), COLOURS.blue);
  const chain = stack([note(load, LOAD), ...links.flatMap((link) => [down, linkBox(link, highest)])], 2);
  const steps = links.map((link) => `${link.name}: ${outcome(link, highest).words}`);
  return {
    parts: [titled(phrase('timber.path'), chain.items)],
    description: [phrase('timber.path'), load, ...steps].join('. '),
  };
}
