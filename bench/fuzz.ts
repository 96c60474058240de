/** `npm run fuzz`: the fuzz tests with many more runs. A script, because shells differ in how they set a variable. */
import { startVitest } from 'vitest/node';

process.env.FUZZ_RUNS ??= '20000';
await startVitest('test', ['test/core/fuzz.test.ts', 'test/schedule/fuzz.test.ts'], { run: true });
