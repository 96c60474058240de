/** What both the sketch and the sheet say first: which design this is, and whether it may be used. */
import type { Handover } from '../assistant/api.js';
import { COLOURS } from '../core/drawing/drawing.js';
import type { DesignView } from '../core/reply/view.js';

export const VERDICTS: Record<DesignView['verdict'], { words: string; colour: string }> = {
  pass: { words: 'PASSES', colour: COLOURS.green },
  fail: { words: 'DOES NOT PASS: DO NOT USE', colour: COLOURS.red },
  open: { words: 'NOT A FINISHED DESIGN', colour: COLOURS.amber },
};

export const STALE = 'MAY BE OUT OF DATE';

export function identity({ ref, mark }: Pick<Handover, 'ref' | 'mark'>): string {
  return [ref ? `Design #${ref.number} · revision ${ref.revision}` : 'Design not saved', mark]
    .filter(Boolean)
    .join(' · ');
}
