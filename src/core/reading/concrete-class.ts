/** Concrete classes of EN 206, such as C30/37: the cylinder strength, then the cube strength. */
import { question } from '../doubt.js';
import type { Recogniser } from './scan.js';

const CUBE = new Map([
  [8, 10],
  [12, 15],
  [16, 20],
  [20, 25],
  [25, 30],
  [28, 35],
  [30, 37],
  [32, 40],
  [35, 45],
  [40, 50],
  [45, 55],
  [50, 60],
  [55, 67],
  [60, 75],
  [70, 85],
  [80, 95],
  [90, 105],
  [100, 115],
]);
const CLASS = /(?:\b(?:class|grade) )?(?<![a-z\d])c ?(\d{1,3}) ?\/ ?(\d{1,3})(?![.,]?\d)/g;

export const concreteClass: Recogniser = (scan) =>
  scan.take(CLASS, ([, cylinder, cube], span) => {
    if (CUBE.get(Number(cylinder)) === Number(cube)) scan.set('concreteClass', `C${cylinder}/${cube}`, span);
    else scan.doubts.push(question('reading.class', { words: scan.quote(span) }, { keys: ['concreteClass'] }));
  });
