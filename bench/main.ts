/** `npm run bench [-- section …]`. docs/running.md gives the method. */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { acknowledgement } from './acknowledgement.js';
import { holds, line, type Section } from './figures.js';
import { history } from './history.js';
import { memory } from './memory.js';
import { plans } from './plans.js';
import { reading } from './reading.js';
import { reply } from './reply.js';
import { schedule } from './schedule.js';
import { start } from './start.js';
import { throughput } from './throughput.js';

const SECTIONS = new Map<string, Section>(
  Object.entries({
    throughput,
    acknowledgement,
    reading,
    reply,
    plans,
    start,
    history,
    schedule,
    memory,
  }),
);

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !SECTIONS.has(name));
if (unknown.length > 0) {
  console.error(`There is no section “${unknown[0]}”. Choose from: ${[...SECTIONS.keys()].join(', ')}.`);
  process.exit(2);
}

const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
console.log(`${machine}, Node ${process.version}; load average ${loadavg()[0]?.toFixed(1)} at the start`);
for (const [name, section] of SECTIONS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  const folder = mkdtempSync(join(tmpdir(), 'anchorbot-bench-'));
  try {
    const figures = await section(folder);
    console.log(figures.map(line).join('\n'));
    if (!figures.every(holds)) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
