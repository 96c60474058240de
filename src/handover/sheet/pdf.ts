/** Paints a sheet's pages. The sketch stays lines and text, so it prints sharply and can be searched. */
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import type { Handover } from '../../assistant/api.js';
import { COLOURS, DASH, type Item, type Label, type Shape } from '../../core/drawing/drawing.js';
import { fontOf, piecesOf, textWidth } from '../../core/drawing/font.js';
import { phrase } from '../../core/index.js';
import { oneAtATime } from '../queue.js';
import { identity } from '../status.js';
import { PAGE } from './page.js';
import { sheetPages } from './sheet.js';

const ITEMS_A_TURN = 50;

function write(pdf: PDFKit.PDFDocument, label: Label): void {
  // pdfkit takes a font that is already open, which saves parsing it for each sheet, but its types do not say so.
  pdf.font(fontOf(label) as unknown as Buffer, label.size).fillColor(label.colour ?? COLOURS.ink);
  let { x } = label;
  for (const [i, piece] of piecesOf(label.text).entries()) {
    // Given a list of features, pdfkit shapes the piece whole. Word by word, it would put the words in the wrong order.
    if (piece)
      pdf.text(piece, x, label.y, { lineBreak: false, baseline: 'alphabetic', features: i % 2 ? [] : undefined });
    x += textWidth(piece, label);
  }
}

function draw(pdf: PDFKit.PDFDocument, shape: Shape): void {
  const { fill, stroke, weight = 1, dashed } = shape;
  pdf.save().lineWidth(weight).lineJoin('round');
  if (dashed) pdf.dash(DASH[0], { space: DASH[1] });
  if (fill) pdf.fillColor(fill);
  if (stroke) pdf.strokeColor(stroke);
  if (shape.type === 'circle') pdf.circle(shape.x, shape.y, shape.radius);
  else for (const [i, { x, y }] of shape.points.entries()) pdf[i ? 'lineTo' : 'moveTo'](x, y);
  if (shape.type === 'path' && shape.closed) pdf.closePath();
  pdf[fill && stroke ? 'fillAndStroke' : fill ? 'fill' : 'stroke']().restore();
}

async function paint(pdf: PDFKit.PDFDocument, items: Item[]): Promise<void> {
  for (const [i, item] of items.entries()) {
    if (i % ITEMS_A_TURN === 0) await setImmediate();
    if (item.type === 'label') write(pdf, item);
    else draw(pdf, item);
  }
}

async function paintSheet(design: Handover): Promise<Buffer> {
  const info = {
    Title: `${phrase('sheet.title')}: ${identity(design)}`,
    Author: design.author.name,
    Creator: 'Anchorbot',
    CreationDate: new Date(design.at),
  };
  await setImmediate();
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', lang: 'en-GB', info });
  for (const { items, insets } of await sheetPages(design)) {
    pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    await paint(pdf, items);
    for (const { picture, scale, x, y } of insets) {
      await paint(pdf.save().translate(x, y).scale(scale), picture.items);
      pdf.restore();
    }
  }
  await setImmediate();
  pdf.end();
  return buffer(pdf);
}

/** One sheet at a time and a little each turn, so that a burst of sheets cannot hold up acknowledgements. */
export const writeSheet = oneAtATime(paintSheet);
