import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Resvg } from '@resvg/resvg-js';
import { expect, it } from 'vitest';
import { at, boundsOf, label } from '../../src/core/drawing/drawing.js';
import { renderSketch } from '../../src/handover/index.js';
import { rasterise } from '../../src/handover/raster.js';
import { toSvg } from '../../src/handover/svg.js';
import { MAIN } from '../support/assistant.js';
import { design, WALL } from './designs.js';

it('is a PNG twice as wide as a phone', async () => {
  const { png, alt } = await renderSketch(design(MAIN));
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(760);
  expect(alt).toContain('Slab 5 × 2 × 0.2 m');
});

it('is not drawn without dimensions', async () => {
  expect(await renderSketch(design('slab 50 kN, area 10 m2, n=2'))).toBeUndefined();
});

it.each(['β 15° 36.4 kN', 'WWW ÅÉgjy', '</g><image href="x"/>&'])('inks “%s” within its measured box', (text) => {
  const item = label(text, at(20, 30), { size: 13, bold: true });
  const ink = new Resvg(toSvg({ width: 380, height: 60, items: [item] }), {
    font: { loadSystemFonts: false },
  }).getBBox();
  const box = boundsOf(item);
  expect(Math.abs(ink.x - box.x)).toBeLessThan(2);
  expect(Math.abs(ink.x + ink.width - box.x - box.width)).toBeLessThan(2);
  expect(ink.y).toBeGreaterThanOrEqual(box.y);
  expect(ink.y + ink.height).toBeLessThanOrEqual(box.y + box.height);
});

it('gives each of several callers its own picture', async () => {
  const designs = [design(MAIN), design(WALL)];
  const alone = [await renderSketch(designs[0]), await renderSketch(designs[1])];
  const together = await Promise.all([0, 1, 1, 0].map((i) => renderSketch(designs[i])));
  expect(together.map(({ png }) => alone.findIndex((one) => one.png.equals(png)))).toEqual([0, 1, 1, 0]);
});

it('carries on after a picture that cannot be drawn', async () => {
  const [broken, next] = await Promise.allSettled([
    rasterise({ width: 0, height: 0, items: [] }),
    renderSketch(design(MAIN)),
  ]);
  expect([broken.status, next.status]).toEqual(['rejected', 'fulfilled']);
});

it('frees its pixels, and lets the built program end', async () => {
  const script = `
    import { renderSketch } from ${JSON.stringify(new URL('../../dist/handover/index.js', import.meta.url).href)};
    const after = async (count) => {
      for (let i = 0; i < count; i++) await renderSketch(${JSON.stringify(design(MAIN))});
      return process.memoryUsage().rss;
    };
    const before = await after(10);
    console.log((await after(50)) - before);`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
  // Kept, 50 pictures of 760 × 1000 pixels would take 150 MB.
  expect(Number.parseInt(stdout, 10)).toBeLessThan(75e6);
});
