/** A finished design in words and figures. It is plain JSON, stored as given, and all that later replies draw on. */

import type { Doubt } from '../doubt.js';
import {
  type Changes,
  type Field,
  type Fields,
  type Inputs,
  type KeyOf,
  type Origin,
  show,
  type Value,
  type Values,
  valuesOf,
} from '../inputs.js';
import type { Product } from '../range.js';
import type { Step } from '../step.js';
import type { Block } from './document.js';
import type { Figure } from './figure.js';
import { kN } from './format.js';

export interface ShownInput {
  /** The field's key. Absent for an assumption that no single field holds. */
  key?: string;
  value?: Value;
  label: string;
  /** Stands alone in a list: "β 15°". */
  text: string;
  origin: Origin;
}

export interface Option extends Product {
  /** 1 is fully used. */
  utilisation: number;
  /** One line on what it needs. */
  detail: string;
  /** What chooses it. Absent in storage format 1, like a suggestion's. */
  changes?: Changes;
  /** A range's own JSON fields for this option. */
  json?: Record<string, unknown>;
}

/** One stage or failure mode of the product that the reply is about. */
export interface Check {
  label: string;
  /** With units: "36.4 kN". Empty for an interaction. */
  demand: string;
  capacity: string;
  utilisation: number;
}

/** A change that was calculated, and what came of it. */
export interface Suggestion {
  /** The words that make the change. */
  say: string;
  outcome: string;
  /** For its button, where the words are too long for one. */
  label?: string;
  /** It was sought for a product that the channel keeps. */
  stocked?: boolean;
  /** Absent in designs of storage format 1, whose words are read instead. */
  changes?: Changes;
}

export type OrderLine = Required<Product> & { quantity: number };

/** A design cut to a phone's screen. The arithmetic and the rejected products stay in the view, for "Working" and the sheet. */
export interface Card {
  /** Follows the answer in the lead: a plan that works, or a danger that the verdict does not cover. */
  lead: string[];
  /** What must be true, beyond what the answer says. */
  onlyIf: string[];
  /** The loads, then what to do and what to know. */
  blocks: Block[];
  /** The keys of the stated inputs that the lines above already show. */
  shows: string[];
  /** Every assumption that the lines above do not show as one, in few words. */
  assumed: string[];
}

export interface DesignView {
  /** The range: "lift", "bolt", "timber". */
  kind: string;
  /** One lower-case word that history can be searched by: "slab", "bolt", "hold-down". */
  element: string;
  /** Names of the best product that history can be searched by: its system, its size, its name and its number. */
  tags: string[];
  /** The first line: what was designed. */
  title: string;
  /** The second line: the verdict, with everything that it relies on. */
  answer: string;
  /** "open" when loads are known but no product can be judged yet. */
  verdict: 'pass' | 'fail' | 'open';
  deciding?: { label: string; loadKN: number };
  /** A design that was stored without one shows its body, warnings and reasons in full. */
  card?: Card;
  /** Loads and products, with their arithmetic. */
  body: Block[];
  /** Why products do not pass, with numbers. */
  reasons: string[];
  /** What someone relying on the result must know. */
  warnings: string[];
  /** Everything that passes, best first. */
  options: Option[];
  /** The products that are not to blame, where it fails for another cause. */
  blameless?: string[];
  suggestions: Suggestion[];
  /** What is still needed to finish the design. */
  question?: Doubt;
  inputs: ShownInput[];
  checks: Check[];
  working: { title: string; steps: Step[] }[];
  /** Product, reinforcement and installation data. */
  installation: { label: string; text: string }[];
  /** Completes "Not checked: ...". */
  notChecked: string;
  figure?: Figure;
  /** Numbered products for one element or fixing. */
  order: OrderLine[];
  /** A range's own JSON fields. */
  json: Record<string, unknown>;
}

/** Without a demand, it is an interaction. */
export function checkOf(label: string, demand: number, capacity: number, utilisation = demand / capacity): Check {
  return { label, demand: demand ? kN(demand) : '', capacity: demand ? kN(capacity) : '', utilisation };
}

export const orderOf = (product: Required<Product> | undefined, quantity: number): OrderLine[] =>
  product ? [{ productNumber: product.productNumber, designation: product.designation, quantity }] : [];

/** The stated and default inputs that had a part in the result. A stated one that is left out is reported as not used. */
export function givenInputs<V extends Values>(
  fields: Fields<V>,
  inputs: Inputs<V>,
  used: (key: KeyOf<V>) => boolean,
): ShownInput[] {
  const values = valuesOf(inputs);
  const given: ShownInput[] = [];
  for (const key of Object.keys(fields)) {
    const value = Object.hasOwn(values, key) ? values[key] : undefined;
    if (value === undefined || key === 'mark' || key === 'sketch' || key === 'stock' || !used(key)) continue;
    const field = fields[key] as Field;
    const origin = key in inputs.stated ? 'stated' : 'default';
    given.push({ key, value, label: field.label, text: show(field, value), origin });
  }
  return given;
}

export function assumedInput<V extends Values, Key extends KeyOf<V>>(
  fields: Fields<V>,
  key: Key,
  value: NonNullable<V[Key]>,
  text?: string,
): ShownInput {
  const field = fields[key];
  return { key, value, label: field.label, text: text ?? show(field, value), origin: 'assumed' };
}

/** An assumption that no single field holds. */
export const assumption = (label: string, text: string): ShownInput => ({ label, text, origin: 'assumed' });
