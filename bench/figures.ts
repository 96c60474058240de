/** What a section of the benchmark reports, and the statistics for it. */

export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** Absent for a figure that only explains another. */
  target?: { under: number } | { atLeast: number };
}

/** `folder` is empty, and is removed afterwards. */
export type Section = (folder: string) => Promise<Figure[]>;

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? Number.NaN;
}

export const median = (values: number[]): number => quantile(values, 0.5);

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function holds({ value, target }: Figure): boolean {
  return !target || ('under' in target ? value < target.under : value >= target.atLeast);
}

export function line(figure: Figure): string {
  const { name, value, unit, target } = figure;
  const shown = value.toLocaleString('en-GB', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });
  const wanted = target && ('under' in target ? `under ${target.under}` : `at least ${target.atLeast}`);
  const verdict = wanted ? `${wanted.padEnd(13)} ${holds(figure) ? 'ok' : 'MISSED'}` : '';
  return `  ${name.padEnd(62)} ${shown.padStart(7)} ${unit.padEnd(3)} ${verdict}`.trimEnd();
}
