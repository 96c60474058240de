import { expect, test } from 'vitest';
import { openStore } from '../../src/store/store.js';
import { bench, MAIN, PLACE } from '../support/assistant.js';

test('a write that fails half way keeps nothing, though its job catches it, and costs the other jobs nothing', async () => {
  const store = openStore(':memory:');
  const { send } = bench({ store });
  const other = { ...PLACE, channel: 'C2' };
  const halfDone = (): void =>
    store.together(() => {
      store.channels.setDefaults(other, { lift: { beta: 15 } });
      throw new Error('half done');
    });
  const results = await Promise.all([
    store.batch(() => send(MAIN).created),
    store.batch(() => {
      expect(halfDone).toThrow('half done');
      return 'caught';
    }),
    store.batch(() => send(MAIN, { place: { ...PLACE, channel: 'C3' } }).created),
    store.batch(() => send(MAIN).created),
  ]);
  expect(results).toEqual([1, 'caught', 1, 2]);
  expect(store.channels.defaults(other)).toEqual({});
  // C3 has taken the id that the failed write gave to C2.
  expect(send('history', { place: other }).designs).toEqual([]);
  expect(send('history').designs).toHaveLength(2);
});

test('a job that throws fails alone', async () => {
  const store = openStore(':memory:');
  const { send } = bench({ store });
  const results = await Promise.allSettled([store.batch(() => send(MAIN).created), store.batch(() => JSON.parse('{'))]);
  expect(results).toMatchObject([{ value: 1 }, { reason: expect.any(SyntaxError) }]);
});
