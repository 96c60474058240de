/** The resident memory of `anchorbot serve` over mixed requests, each with its sketch. */
import { type Figure, median } from './figures.js';
import { Load } from './load.js';
import { startAnchorbot } from './processes.js';
import { MIX, nth } from './requests.js';

const SAMPLES = 20;
const A_SAMPLE = 48;

export async function memory(folder: string): Promise<Figure[]> {
  const load = await Load.start();
  const bot = await startAnchorbot(folder, load.slack);
  const ready = bot.memory();
  const samples: number[] = [];
  for (let i = 0; i < SAMPLES; i++) {
    await load.run(bot.port, A_SAMPLE, (index) => nth(MIX, index), 'file');
    samples.push(bot.memory());
  }
  await bot.stop();
  await load.slack.close();

  // Medians, because each collection makes the figure rise and fall.
  const quarter = (n: number): number => median(samples.slice(((n - 1) * SAMPLES) / 4, (n * SAMPLES) / 4));
  return [
    { name: 'When ready', value: ready, unit: 'MB' },
    {
      name: `Highest over ${SAMPLES * A_SAMPLE} requests`,
      value: Math.max(...samples),
      unit: 'MB',
      target: { under: 300 },
    },
    { name: 'Last quarter against the second', value: quarter(4) / quarter(2), unit: '×', target: { under: 1.1 } },
  ];
}
