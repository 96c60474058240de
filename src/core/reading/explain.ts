/** How a message was read, term by term, so that a misreading can be traced. */
import { num } from '../step.js';
import type { Parse } from './read.js';

export interface Traced {
  words: string;
  /** What it was taken as: a number's role, or a word's concepts. */
  role: string;
  score?: number;
  /** The role that it has in the best reading which differs on it, and how far that reading is behind. */
  runnerUp?: { role: string; behind: number };
}

export function trace({ sheet, roles }: Parse): Traced[] {
  const [best, ...others] = roles.interpretations;
  const typed = sheet.terms.filter(({ tokens }) => tokens.length);
  return typed.map((term) => {
    const words = sheet.quote(term);
    const at = best?.findings.findIndex((finding) => finding.term === term) ?? -1;
    const finding = best?.findings[at];
    if (!best || !finding) return { words, role: term.concepts.join(', ') || 'unknown' };
    const rival = others.find(({ findings }) => findings[at]?.role !== finding.role);
    const next = roles.suited(term).find(({ role }) => role !== finding.role && role);
    const [role, behind] = rival
      ? [rival.findings[at]?.role, best.score - rival.score]
      : next && next.score > 0
        ? [next.role, finding.score - next.score]
        : ['', finding.score];
    return {
      words,
      role: `${finding.role || 'unread'}${finding.role ? ` = ${finding.values.map((value) => num(value)).join(' × ')}` : ''}`,
      score: Number(num(finding.score, 1)),
      runnerUp: { role: role || 'unread', behind: Number(num(behind, 1)) },
    };
  });
}
