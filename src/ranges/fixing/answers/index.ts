/** What the answers of bolts and of timber connectors share. */
export { fromSheet, joined, said } from './fixed.js';
export { LEAST, leastLength, spacingText, widerClearance } from './least.js';
export { factoringText, mostLoads, mostText } from './loads.js';
export { SETTING } from './setting.js';
