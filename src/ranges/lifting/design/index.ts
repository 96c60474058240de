/** The calculation of a lift. */
export * from './body.js';
export * from './design.js';
export * from './layout.js';
export * from './loads.js';
export * from './rating.js';
export * from './request.js';
export * from './slings.js';
