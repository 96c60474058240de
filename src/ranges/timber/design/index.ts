/** The calculation of a connection. */
export * from './anchorage.js';
export * from './design.js';
export * from './rating.js';
export * from './request.js';
export * from './strength.js';
