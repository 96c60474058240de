/** What the later layers build on. Drawing has a door of its own, because it loads the fonts. */

export * from '../errors.js';
export * from '../lazy.js';
export * from '../prompts.js';
export * from './answer.js';
export * from './command.js';
export * from './doubt.js';
export * from './fields.js';
export * from './inputs.js';
export * from './range.js';
export * from './remedies.js';
export * from './reply/card.js';
export * from './reply/csv.js';
export * from './reply/design.js';
export * from './reply/document.js';
export * from './reply/figure.js';
export * from './reply/format.js';
export * from './reply/plain.js';
export * from './reply/view.js';
export * from './step.js';
export * from './supply.js';
export * from './table.js';
