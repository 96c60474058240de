/** A failure whose message names the cause and the mend, fit to show as it is. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
