/** The sketch and the calculation sheet of a design, drawn from what was stored and never recalculated. */
import type { Handover } from '../assistant/api.js';
import { rasterise } from './raster.js';
import { sketchOf } from './sketch.js';

/** Undefined for a design that has no figure. */
export async function renderSketch(design: Handover): Promise<{ png: Buffer; alt: string } | undefined> {
  const sketch = await sketchOf(design);
  return sketch && { png: await rasterise(sketch), alt: sketch.alt };
}

export async function renderPdf(design: Handover): Promise<Buffer> {
  const { writeSheet } = await import('./sheet/pdf.js');
  return writeSheet(design);
}
