/** The resident memory of `anchorbot serve` over 10,000 mixed requests. */
import { median, type Section } from './figures.js';
import { Load } from './load.js';
import { startAnchorbot } from './processes.js';
import { MIX, nth } from './requests.js';

const SAMPLES = 40;
const A_SAMPLE = 250;

export function memory({ sketches }: { sketches: boolean }): Section {
  return async (folder) => {
    const load = await Load.start();
    const bot = await startAnchorbot(folder, load.slack);
    const ready = bot.memory();
    const text = (index: number): string => nth(MIX, index) + (sketches ? '' : ', no sketch');
    const samples: number[] = [];
    for (let i = 0; i < SAMPLES; i++) {
      await load.run(bot.port, A_SAMPLE, text, sketches ? 'file' : 'post');
      samples.push(bot.memory());
    }
    await bot.stop();
    await load.slack.close();

    // Medians, because each collection makes the figure rise and fall.
    const quarter = (n: number): number => median(samples.slice(((n - 1) * SAMPLES) / 4, (n * SAMPLES) / 4));
    return [
      { name: 'When ready', value: ready, unit: 'MB' },
      { name: 'After 10,000 requests', value: nth(samples, SAMPLES - 1), unit: 'MB', target: { under: 250 } },
      { name: `Highest of ${SAMPLES} samples`, value: Math.max(...samples), unit: 'MB' },
      { name: 'Last quarter against the second', value: quarter(4) / quarter(2), unit: '×', target: { under: 1.1 } },
    ];
  };
}
