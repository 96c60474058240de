/** The calculation of a lift. */
export * from './anchors.js';
export * from './bending.js';
export * from './body.js';
export * from './design.js';
export * from './layout.js';
export * from './loads.js';
export * from './rating.js';
export * from './request.js';
export * from './room.js';
export * from './slings.js';
export * from './wanted.js';
