/** Turns pictures into PNGs on one worker thread, so that the main thread stays free to acknowledge. */
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { ResvgRenderOptions } from '@resvg/resvg-js';
import { COLOURS, type Picture } from '../core/drawing/drawing.js';
import { collectIfGrown, oneAtATime } from './queue.js';
import { toSvg } from './svg.js';

const OPTIONS: ResvgRenderOptions = {
  font: { loadSystemFonts: false },
  fitTo: { mode: 'zoom', value: 2 },
  background: COLOURS.paper,
  logLevel: 'off',
};

/**
 * Inline, because a worker cannot load TypeScript when the project runs from source. resvg frees a picture's pixels
 * only when its small JavaScript handle is collected, and V8 cannot see their size, so the worker collects for itself.
 * The freeing then waits for a turn of the event loop, which setImmediate grants even when pictures never let up.
 */
const SOURCE = `
const { parentPort, workerData } = require('node:worker_threads');
const { Resvg } = require(workerData.library);
const session = new (require('node:inspector').Session)();
session.connect();
let drawn = 0;
const draw = (svg) => parentPort.postMessage(new Resvg(svg, workerData.options).render().asPng());
parentPort.on('message', (svg) => {
  if (++drawn % 3 === 0) session.post('HeapProfiler.collectGarbage');
  setImmediate(draw, svg);
});
`;

let running: Worker | undefined;

function start(): Worker {
  const library = createRequire(import.meta.url).resolve('@resvg/resvg-js');
  const worker = new Worker(SOURCE, {
    eval: true,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 1 },
    workerData: { library, options: OPTIONS },
  });
  // An error ends the worker and fails the picture in hand. The next picture starts another.
  return worker.on('error', () => {
    running = undefined;
  });
}

async function draw(picture: Picture): Promise<Buffer> {
  await collectIfGrown();
  running ??= start();
  const worker = running;
  worker.ref();
  try {
    worker.postMessage(toSvg(picture));
    const [png] = (await once(worker, 'message')) as [Uint8Array];
    return Buffer.from(png.buffer, png.byteOffset, png.length);
  } finally {
    worker.unref();
  }
}

/** Takes the picture and not its SVG, which is far larger, so that a backlog holds little memory. */
export const rasterise = oneAtATime(draw);
