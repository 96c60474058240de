/** Numbers as replies show them. */

import type { Product } from '../range.js';
import { num, TOLERANCE } from '../step.js';

export const kN = (value: number): string => `${num(value, 2)} kN`;

export const metres = (millimetres: number): string => num(millimetres / 1000, 3);

/** Rounds up, to a tenth of a per cent, so that a product never looks less used than it is. */
export const percent = (utilisation: number): string => `${Math.ceil((utilisation - TOLERANCE) * 1000) / 10 + 0}%`;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const excerpt = (text: string): string => (text.length > 80 ? `${text.slice(0, 79)}…` : text);

export function named({ designation, productNumber }: Product): string {
  return productNumber ? `${designation} (no. ${productNumber})` : designation;
}
