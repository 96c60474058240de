/** A revision's body as JSON. Its steps of working would be nearly half of that, so they are stored as rows. */
import type { DesignView, Step } from '../core/index.js';
import { type Body, bodySchema, readStored } from './records.js';

/** `source` is a place in `sources`. */
type Row = [
  name: string,
  symbol: string,
  formula: string,
  numbers: string,
  value: number,
  unit: string,
  source: number,
];

interface Packed {
  sources: string[];
  groups: { title: string; rows: Row[] }[];
}

function packed(working: DesignView['working']): Packed {
  const sources: string[] = [];
  const rowOf = ({ name, symbol, formula = '', numbers = '', value, unit, source }: Step): Row => {
    if (!sources.includes(source)) sources.push(source);
    return [name, symbol, formula, numbers, value, unit, sources.indexOf(source)];
  };
  return { sources, groups: working.map(({ title, steps }) => ({ title, rows: steps.map(rowOf) })) };
}

function unpacked({ sources, groups }: Packed): DesignView['working'] {
  const stepOf = ([name, symbol, formula, numbers, value, unit, at]: Row): Step => ({
    name,
    symbol,
    formula: formula || undefined,
    numbers: numbers || undefined,
    value,
    unit,
    source: sources[at] ?? '',
  });
  return groups.map(({ title, rows }) => ({ title, steps: rows.map(stepOf) }));
}

export function writeBody({ said, stated, defaults, notes, view }: Body): string {
  return JSON.stringify({ said, stated, defaults, notes, view: { ...view, working: packed(view.working) } });
}

/** A revision that was stored before format 5 has its working as it is shown. */
export function readBody(json: string): Body {
  const body = readStored(bodySchema, json);
  const { working } = body.view;
  if (working && !Array.isArray(working)) body.view.working = unpacked(working);
  return body;
}
