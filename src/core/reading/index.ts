/** What a range's grammar is built from. */
export { conceptsOf, is } from '../../language/terms.js';
export type { Span } from '../../language/token.js';
export { CLASSES, classesIn, classLadder } from './common.js';
export { hintsAtStock, PRODUCTS, stockWords } from './exclusions.js';
export * from './explain.js';
export * from './grammar.js';
export * from './meanings.js';
export * from './read.js';
export { readReply } from './reasons.js';
export { isIdle } from './remarks.js';
export * from './sheet.js';
export { askAboutSigns, type Sign, signsIn } from './signs.js';
