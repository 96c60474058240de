/** Nails and screws in the timber, and the ZEBRA screws that join a flange to its hold-down. */

import { question, refusal } from '../../../core/doubt.js';
import type { Recogniser } from '../../../core/reading/scan.js';
import { negation } from '../../../core/reading/words.js';
import { toNumber } from '../../../language/quantity.js';
import { phrase } from '../../../prompts.js';
import { zebraScrews } from '../catalog.js';
import { kindOfSize } from '../request/resolve.js';

const HOLES = '[1-6](?:-[1-6]){1,5}';
const ZEBRA = new RegExp(
  `(?:(?<![\\d.,=-])(\\d) ?(?:x |no\\.? )?)?\\b(?:zebra|pias)(?: pias)?(?: screws?)?(?: 6[.,]3 ?x ?19)?(?:[ =:]*(?:in |at )?(?:holes |pattern |arrangement )?(${HOLES}))?|(?:\\b(?:screws|holes|pattern|arrangement) )?(?<![\\d-])([1-6](?:-[1-6]){2,5})(?![\\d-])(?: zebra(?: screws)?)?`,
  'g',
);

export const zebra: Recogniser = (scan) =>
  scan.take(ZEBRA, ([, count, after, alone], span) => {
    const typed = (after ?? alone)?.split('-').sort().join('-');
    if (!typed && !count) return;
    const words = scan.quote(span);
    // A count alone could be any arrangement of that many, so it gets the weakest.
    const row = zebraScrews().findLast(
      ({ holes }) => holes === (typed ?? holes) && (!count || holes.split('-').length === Number(count)),
    );
    if (!row) {
      const choices = zebraScrews().map(({ holes }) => ({ label: holes, say: `zebra screws ${holes}` }));
      scan.doubts.push(question('timber.zebra', { words }, { keys: ['zebra'], choices }));
      return;
    }
    scan.set('zebra', row.holes, span);
    if (!typed && count !== '6') scan.note(phrase('timber.zebra-count', { words, holes: row.holes }));
  });

const SIZE = '(?:ø ?)?(?:[2-9]|1[02])(?:[.,]\\d{1,2})? ?(?:mm ?)?[x*] ?\\d{2,3}(?![.,]?\\d| ?x ?\\d)(?: ?mm)?';
const OFF = '(?: ?(?:x|no\\.?|nos\\.?|nr\\.?|off|pcs|of))?';
const NOUN =
  '(?:(?:ring(?:ed)?[ -]shank(?:ed)?|annular|anchor|threaded|connector|wood|(?<!to )timber|coach|self-tapping) )?(nail|screw|fastener)(?:s|ed)?\\b';
const EACH = '(?:,? (?:in |on |per |for )?(?:each(?: side)?(?: §+)?|(?<=per )(?:side|connector|§+)))?';
/** A number that belongs to the word before it is no count. */
const FREE = '(?<![\\d.,/=a-z-]|\\b(?:edge|spacing|thickness|slab|hole|class|sc|grout|[bhe]|f[\\d/]+|uplift) )';
const FASTENERS = new RegExp(
  `(?:${FREE}(\\d{1,3})${OFF} ?(?<![\\dx](?=\\d)))?(?:(?<![\\d.,x])(${SIZE}) |(?<![\\d.,])(\\d\\d) ?mm )?(?<![a-z])${NOUN}(?: ?[=:] ?(\\d{1,3})(?![\\d.,]*x| x))?(?:,? \\(?(${SIZE})\\)?)?${EACH}( (?:in )?total| altogether| shared| between them)?`,
  'g',
);
const SIZE_ALONE =
  /(?:(?<![\d.,=x])(\d\d?)(?: x| no\.?)? )?(?<![\d.,x]|x )([45](?:[.,]0)? ?x ?[3-7][05])(?![.,]?\d| ?x)/g;
const cleaned = (size: string): string => (size.match(/\d+(?:[.,]\d+)?/g) ?? []).map(toNumber).join('x');

export const fasteners: Recogniser = (scan) => {
  scan.take(FASTENERS, ([, before, sizeBefore, length, noun, after, sizeAfter, total], span) => {
    const words = scan.quote(span);
    if (negation(scan, span)) return false;
    const typed = sizeBefore ?? sizeAfter ?? (length && `${noun === 'screw' ? 5 : 4}x${length}`);
    const size = typed && cleaned(typed);
    const kind = noun === 'fastener' ? size && kindOfSize(size) : `${noun}s`;
    if (size && (kindOfSize(size) !== kind || !/^(?:4|5|10)x/.test(size))) {
      scan.doubts.push(refusal('timber.fastener', { words }, { keys: ['fastenerSize'] }));
    } else {
      if (kind) scan.set('fastenerKind', kind, span);
      if (size) scan.set('fastenerSize', size, span);
    }
    const count = before ?? after;
    if (count && total) scan.doubts.push(question('timber.total', { words }, { keys: ['fastenerCount'] }));
    else if (count) scan.set('fastenerCount', Number(count), span);
    return true;
  });
  scan.take(SIZE_ALONE, ([, count, typed = ''], span) => {
    const size = cleaned(typed);
    scan.set('fastenerSize', size, span);
    scan.set('fastenerKind', kindOfSize(size), span);
    if (count) scan.set('fastenerCount', Number(count), span);
  });
};
