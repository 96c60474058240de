import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['language', 'core', 'ranges', 'store', 'assistant', 'handover', 'schedule', 'slack', 'cli'];

it.each(LAYERS)('src/%s imports only from the layers before it', (layer) => {
  const files = readdirSync(join('src', layer), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  expect(files).not.toHaveLength(0);
  const backwards = files.flatMap((name) => {
    const file = join('src', layer, name);
    const targets = [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) =>
      relative('src', join(dirname(file), path)),
    );
    return targets
      .filter((target) => LAYERS.indexOf(target.split(sep)[0]) > LAYERS.indexOf(layer))
      .map((target) => `${file} → ${target}`);
  });
  expect(backwards).toEqual([]);
});
