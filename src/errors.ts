/** Failures, by who can mend them. Each medium has one boundary that words them: slack/failure.ts and cli/failure.ts. */

/** A mistake in what someone sent or typed. The message names it and the mend. */
export class UserError extends Error {}
/** A setting that is missing or does not work. The message names it and the mend. */
export class SettingsError extends Error {}
/** A missing or faulty file in catalog/ or prompts/. */
export class CatalogError extends Error {}
export class StorageError extends Error {}
/** Slack refused a call, or did not answer. */
export class SlackError extends Error {}

export type FailureKind = 'user' | 'settings' | 'catalog' | 'storage' | 'slack' | 'bug';

export function kindOf(error: unknown): FailureKind {
  if (error instanceof UserError) return 'user';
  if (error instanceof SettingsError) return 'settings';
  if (error instanceof CatalogError) return 'catalog';
  if (error instanceof StorageError) return 'storage';
  return error instanceof SlackError ? 'slack' : 'bug';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
