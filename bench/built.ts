/** The product's modules from dist/, with their types from src/. tsx's own output runs slower than what ships. */

const built = (path: string): Promise<unknown> => import(new URL(`../dist/${path}.js`, import.meta.url).href);

export const { createAssistant } = (await built(
  'assistant/assistant',
)) as typeof import('../src/assistant/assistant.js');
export const { pages } = (await built('slack/blocks')) as typeof import('../src/slack/blocks.js');
export const { Connection } = (await built('store/connection')) as typeof import('../src/store/connection.js');
export const { read } = (await built('core/reading/index')) as typeof import('../src/core/reading/index.js');
export const { pickRange } = (await built('ranges/index')) as typeof import('../src/ranges/index.js');
export const { openStore } = (await built('store/store')) as typeof import('../src/store/store.js');

export const PLACE = { workspace: 'T1', channel: 'C1' };
export const WORKSPACE_URL = 'https://plant.slack.example/';

/** For `onError`: a failure that the assistant would survive spoils a measurement. */
export function rethrow(error: unknown): never {
  throw error;
}
