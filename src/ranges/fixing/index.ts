/** The m2 bolt in concrete, for every range that stands on one. This file is the only way in. */
import { boltSizes, bolts, boltsNamed, CLASSES, hasRating, isShallow } from './catalog.js';
import { designBolts as design, leading, rate } from './design.js';
import { bothKeys, CONCRETE_FIELDS, loadFields } from './fields.js';
import * as concrete from './reading/concrete.js';
import * as loads from './reading/loads.js';
import * as products from './reading/products.js';
import * as quantity from './reading/quantity.js';
import { concreteTopics } from './reading/topics.js';
import { SHEET } from './resistance.js';
import { designLoad, resolveConcrete } from './resolve.js';
import { roomFor } from './room.js';
import * as words from './words.js';
import * as working from './working.js';

export type { Fixed } from './answers/fixed.js';
export * as fixingAnswers from './answers/index.js';
export type { Loading } from './answers/loads.js';
export type { Bolt } from './catalog.js';
export type { BoltResult, BoltVerdict } from './design.js';
export type { ConcreteValues, LoadKey, Optional } from './fields.js';
export * as fixingLevers from './remedies.js';
export type { BoltLoads, BoltRequest, Fixing } from './request.js';
export type { Concrete } from './resolve.js';
export type { Room } from './room.js';
export * as fixingSupply from './supply.js';

const catalogue = { SHEET, CLASSES, articles: bolts, sizes: boltSizes, named: boltsNamed, hasRating, isShallow };

export const m2 = { ...catalogue, rate, design, leading, roomFor };
export const fixingInputs = { CONCRETE_FIELDS, loadFields, bothKeys, designLoad, resolveConcrete };
export const fixingReply = { ...words, ...working };
export const fixingReading = { ...concrete, ...loads, ...products, ...quantity, concreteTopics };
