/** The calculation of a connection. */
export * from './anchorage.js';
export * from './capacity.js';
export * from './design.js';
export * from './fit.js';
export * from './rating.js';
export * from './request.js';
export * from './strength.js';
