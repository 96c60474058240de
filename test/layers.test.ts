import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['language', 'core', 'ranges', 'store', 'assistant', 'handover', 'schedule', 'slack', 'cli'];
const SHARED_ROOM = 'fixing';

/** Every import within src/, as the parts of its two paths. */
const imports = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) =>
    [...readFileSync(join('src', name), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) => ({
      from: name.split(sep),
      to: relative('src', join('src', dirname(name), path)).split(sep),
    })),
  );
const listed = (found) => found.map(({ from, to }) => `${from.join('/')} → ${to.join('/')}`);
const roomOf = ([layer, room, ...rest]) => (layer === 'ranges' && rest.length ? room : undefined);
const intoRooms = imports.filter(({ from, to }) => roomOf(to) && roomOf(to) !== roomOf(from));

it('knows every folder in src/', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(LAYERS.toSorted());
});

it('imports only from earlier layers', () => {
  expect(listed(imports.filter(({ from, to }) => LAYERS.indexOf(to[0]) > LAYERS.indexOf(from[0])))).toEqual([]);
});

it('lets nothing but the list of ranges import a range', () => {
  const intoRanges = intoRooms.filter(({ to }) => roomOf(to) !== SHARED_ROOM);
  expect(intoRanges).not.toHaveLength(0);
  expect(listed(intoRanges.filter(({ from }) => from.join('/') !== 'ranges/index.ts'))).toEqual([]);
});

it('lets only ranges enter the shared room, and only by its door', () => {
  const entering = intoRooms.filter(({ to }) => roomOf(to) === SHARED_ROOM);
  expect(entering).not.toHaveLength(0);
  expect(listed(entering.filter(({ from, to }) => !roomOf(from) || to.slice(2).join() !== 'index.js'))).toEqual([]);
});
