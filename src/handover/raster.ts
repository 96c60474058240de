/** Turns SVG into PNG on one worker thread, a picture at a time, so that the main thread stays free to acknowledge. */
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { ResvgRenderOptions } from '@resvg/resvg-js';
import { COLOURS } from './drawing.js';
import { FONT_FAMILY, FONT_FILES } from './font.js';

const OPTIONS: ResvgRenderOptions = {
  font: { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES), defaultFontFamily: FONT_FAMILY },
  fitTo: { mode: 'zoom', value: 2 },
  background: COLOURS.paper,
  logLevel: 'off',
};

/**
 * Inline, because a worker cannot load TypeScript when the project runs from source. resvg frees a picture's pixels
 * only when its small JavaScript handle is collected, and V8 cannot see their size, so the worker collects for itself.
 */
const SOURCE = `
const { parentPort, workerData } = require('node:worker_threads');
const { Resvg } = require(workerData.library);
require('node:v8').setFlagsFromString('--expose-gc');
const collect = require('node:vm').runInNewContext('gc');
const draw = (svg) => parentPort.postMessage(new Resvg(svg, workerData.options).render().asPng());
parentPort.on('message', (svg) => {
  draw(svg);
  collect();
});
`;

let running: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function start(): Worker {
  const library = createRequire(import.meta.url).resolve('@resvg/resvg-js');
  const worker = new Worker(SOURCE, { eval: true, execArgv: [], workerData: { library, options: OPTIONS } });
  // An error ends the worker and fails the picture in hand. The next picture starts another.
  return worker.on('error', () => {
    running = undefined;
  });
}

async function draw(svg: string): Promise<Buffer> {
  running ??= start();
  const worker = running;
  worker.ref();
  try {
    worker.postMessage(svg);
    const [png]: Uint8Array[] = await once(worker, 'message');
    return Buffer.from(png ?? []);
  } finally {
    worker.unref();
  }
}

export function rasterise(svg: string): Promise<Buffer> {
  const png = queue.then(() => draw(svg));
  queue = png.catch(() => undefined);
  return png;
}
