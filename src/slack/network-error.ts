/** The failures of a company's network that have a mend of their own. */
import { phrase, SlackError } from '../core/index.js';
import { ProxyError } from './proxy.js';

/** OpenSSL's words for a certificate whose issuer Node does not know. */
const UNTRUSTED = /^(?:UNABLE_TO_(?:VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT\w*)|\w*SELF_SIGNED_CERT\w*)$/;

/** Looks through an error's causes. Undefined when none is such a failure. */
export function networkError(error: unknown): Error | undefined {
  if (error instanceof ProxyError) return error;
  if (!(error instanceof Error)) return undefined;
  const code = 'code' in error ? String(error.code) : '';
  return UNTRUSTED.test(code) ? new SlackError(phrase('terminal.untrusted', { code })) : networkError(error.cause);
}
