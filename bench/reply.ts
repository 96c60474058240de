/** Text to finished Slack message in this process. */
import assert from 'node:assert/strict';
import { createAssistant, openStore, PLACE, pages, rethrow, WORKSPACE_URL } from './built.js';
import { type Figure, median, quantile, timed } from './figures.js';
import { databaseIn } from './processes.js';
import { FAILING, MAIN, MIX, nth } from './requests.js';

const WARM_UP = 100 * MIX.length;
const COUNT = 100 * MIX.length;

/** Gives a function that picks out the times of some of the requests. */
function measure(database: string): (texts: string[]) => number[] {
  const store = openStore(database);
  const assistant = createAssistant({ store, onError: rethrow });
  const answer = (text: string): void => {
    const made = assistant.answer({ place: PLACE, user: { id: 'U1', name: 'foreman' }, text, addressed: true });
    assert.ok(made?.created, text);
    assert.equal(made.json.verdict === 'fail', FAILING.includes(text), text);
    pages(made, WORKSPACE_URL);
  };
  const samples = Array.from({ length: WARM_UP + COUNT }, (_, index) => nth(MIX, index))
    .map((text) => ({ text, ms: timed(() => answer(text)) }))
    .slice(WARM_UP);
  store.close();
  return (texts: string[]): number[] => samples.filter(({ text }) => texts.includes(text)).map(({ ms }) => ms);
}

export async function reply(folder: string): Promise<Figure[]> {
  const times = measure(databaseIn(folder));
  return [
    { name: `Median of a mix of ${MIX.length} requests`, value: median(times(MIX)), unit: 'ms' },
    { name: 'Median of the main request', value: median(times([MAIN])), unit: 'ms' },
    { name: 'Median of those in which nothing passes', value: median(times(FAILING)), unit: 'ms' },
    { name: '99th percentile of the mix', value: quantile(times(MIX), 0.99), unit: 'ms' },
  ];
}
