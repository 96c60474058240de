/** Libraries, fonts and patterns load on first use, blocking for up to 2 s of the 3 s that Slack allows. A server loads them first. */
import { Session } from 'node:inspector/promises';
import { createAssistant } from '../assistant/assistant.js';
import { renderPdf, renderSketch } from '../handover/index.js';
import { RANGES } from '../ranges/index.js';
import { runSchedule } from '../schedule/index.js';
import { openStore } from '../store/store.js';

/** Beside each range's example: units, spelling, remarks and dates. V8 compiles a pattern on its second use, hence two dates. */
const REQUESTS = ['slab 16ft x 8ft x 8in for the scool', 'history 1 March to 5 March'];

/** Having seen the heap grow so fast while loading, V8 would let it treble before collecting again. */
async function collectGarbage(): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  session.disconnect();
}

export async function warmUp(): Promise<void> {
  const store = openStore(':memory:');
  const assistant = createAssistant({ store });
  const sender = { place: { workspace: '', channel: '' }, user: { id: '', name: '' }, addressed: true, alone: true };
  const [first] = [...RANGES.map((range) => range.example), ...REQUESTS].map((text) =>
    assistant.answer({ ...sender, text }),
  );
  store.close();
  if (first?.handover) await Promise.all([renderSketch(first.handover), renderPdf(first.handover)]);
  await runSchedule({ name: 'first.csv', bytes: Buffer.from('Mark,Request\nA,slab 5x2x0.2'), defaults: {} });
  await collectGarbage();
}
