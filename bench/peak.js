/** Loaded into a process with --import, this reports its peak memory, in KiB, as it exits. */
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux, maxRSS starts from the parent's figure.
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  console.error(`peak ${own ?? process.resourceUsage().maxRSS}`);
});
