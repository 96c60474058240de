/** A calculation sheet laid out on pages. Pages get separated, so each one names the design and its standing. */
import type { Handover } from '../../assistant/api.js';
import { at, type Item, label, shift } from '../../core/drawing/drawing.js';
import { shortened } from '../../core/drawing/text.js';
import { phrase } from '../../core/index.js';
import { figurePicture } from '../sketch.js';
import { identity, verdictOf } from '../status.js';
import { rule, SMALL } from './blocks.js';
import { BODY_WIDTH, PAGE, type Page, paginate } from './page.js';
import { sheetStrips } from './sections.js';

function margins(design: Handover, page: number, pages: number): Item[] {
  const { words, colour } = verdictOf(design);
  const [head, foot] = [PAGE.top - 14, PAGE.bottom + 10];
  const style = { ...SMALL, bold: true, colour };
  const status = label(words, at(BODY_WIDTH, head - 8), style, 'right');
  const items = [
    label(shortened(identity(design), status.x - 12, SMALL), at(0, head - 8), SMALL),
    status,
    rule(head),
    rule(foot),
    label(phrase('sheet.foot', { version: design.catalogVersion }), at(0, foot + 9), SMALL),
    label(phrase('sheet.page', { page, pages }), at(BODY_WIDTH, foot + 9), SMALL, 'right'),
  ];
  return shift(items, PAGE.left, 0);
}

export async function sheetPages(design: Handover): Promise<Page[]> {
  const pages = paginate(sheetStrips(design, await figurePicture(design.view)));
  return pages.map((page, i) => ({ ...page, items: [...page.items, ...margins(design, i + 1, pages.length)] }));
}
