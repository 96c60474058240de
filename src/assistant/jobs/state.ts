/** Where a job's design stands. */
import { phrase } from '../../prompts.js';
import type { Revision } from '../../store/records.js';

export type State = 'pass' | 'checked' | 'hold' | 'fail' | 'open';

export function stateOf({ holds, view, checked }: Revision): State {
  if (holds.length) return 'hold';
  return view.verdict === 'pass' && checked ? 'checked' : view.verdict;
}

const WORDS = {
  pass: 'jobs.pass',
  checked: 'jobs.checked',
  hold: 'holds.on-hold',
  fail: 'jobs.fail',
  open: 'jobs.open',
};

export const stateText = (revision: Revision): string =>
  phrase(WORDS[stateOf(revision)], { name: revision.checked?.by.name });

export const quantityOf = ({ stated: { quantity } }: Revision): number | undefined =>
  typeof quantity === 'number' ? quantity : undefined;
