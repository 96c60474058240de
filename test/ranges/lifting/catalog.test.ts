import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { cell, parseTable } from '../../../src/core/table.js';
import { RANGES } from '../../../src/ranges/index.js';
import { hbbAnchors } from '../../../src/ranges/lifting/catalog/hbb.js';
import { tSlotAnchors } from '../../../src/ranges/lifting/catalog/t-slot.js';
import { liftingProducts } from '../../../src/ranges/lifting/catalog/terwa.js';

const rising = (values) => values.every((value, i) => i === 0 || value >= values[i - 1]);
const COLUMNS = ['angled15', 'axial15', 'f25', 'f35'];

describe('the Terwa catalogue', () => {
  it('has 308 T-slot and 99 HBB product numbers', () => {
    const count = (system) => liftingProducts().filter((product) => product.anchor.system === system).length;
    expect([count('T-slot'), count('HBB')]).toEqual([308, 99]);
  });

  it('shares no product number, within it or with another range', () => {
    const numbers = RANGES.flatMap((range) => range.products().flatMap((product) => product.productNumber ?? []));
    expect(new Set(numbers).size).toBe(numbers.length);
  });

  it.each(tSlotAnchors().map((anchor) => [anchor.name, anchor]))('%s is regular', (name, anchor) => {
    expect(name).toBe(`T-${String(anchor.group).padStart(3, '0')}-${String(anchor.length).padStart(4, '0')}`);
    for (const { rows } of [anchor.slab, anchor.beam, anchor.reinforcedWall]) {
      for (const row of rows) expect(rising([...COLUMNS.map((column) => row[column]), anchor.group])).toBe(true);
      for (const column of COLUMNS) expect(rising(rows.map((row) => row[column]))).toBe(true);
    }
    // The sheet's least cover under the foot is 25 mm.
    for (const row of anchor.slab.rows)
      expect(row.thickness).toBeGreaterThanOrEqual(anchor.length + 24 + anchor.details.cover);
    // The reinforced table has no least height of its own.
    if (anchor.reinforcedWall.rows.length) expect(anchor.beam.rows).not.toHaveLength(0);
  });

  it.each(hbbAnchors().map((anchor) => [anchor.name, anchor]))('%s is regular', (name, anchor) => {
    expect(name).toBe(`HBB ${anchor.thread}${anchor.size}x${anchor.length}`);
    for (const row of [anchor.axial, anchor.diagonal, anchor.tilting].filter(Boolean)) {
      expect(rising([row.f15, row.f25, anchor.group])).toBe(true);
    }
    if (anchor.slab) expect(anchor.slab.f25).toBeLessThanOrEqual(anchor.group);
  });

  it('joins every table row that has a product', () => {
    const rows = (table) => tSlotAnchors().flatMap((anchor) => anchor[table].rows).length;
    // Of the 45 slab rows, T-040-0100, T-320-0200 and T-320-0250 have no product.
    expect([rows('slab'), rows('beam'), rows('reinforcedWall')]).toEqual([42, 87, 60]);
  });
});

describe('loading a table', () => {
  const row = z.strictObject({ load: cell.positive });

  it('names the row and column of a bad cell', () => {
    expect(() => parseTable('a.csv', '# Source: sheet\nload\n5\n5o\n', row)).toThrow('catalog/a.csv, row 2, load');
  });

  it.each([
    ['0.0', 'row 1, load: must be above zero'],
    ['5,6', 'line 4 must have one cell for each column'],
    ['"5"', 'line 4 must have one cell for each column, and no quotes'],
  ])('refuses the row %s', (line, fault) => {
    expect(() => parseTable('a.csv', `# Source: sheet\r\nload\r\n\r\n${line}\r\n`, row)).toThrow(fault);
  });

  it('refuses a table that names no document', () => {
    expect(() => parseTable('a.csv', 'load\n5\n', row)).toThrow('# Source:');
  });
});
