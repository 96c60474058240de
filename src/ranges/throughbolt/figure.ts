/** One, two (in a row along the first edge) or four (square) throughbolts. */
export interface BoltFigure {
  type: 'bolt';
  count: 1 | 2 | 4;
  spacing?: number;
  /** From the nearest bolt's centre, nearest edge first. A second makes a corner. */
  edges: number[];
  thickness: number;
  fixture: number;
  /** Stand-off, grout or packers under the fixture. */
  gap: number;
  /** Design loads on the whole fixing. */
  tensionKN: number;
  shearKN: number;
  bolt: { designation: string; diameter: number; embedment: number; holeDepth: number; passes: boolean };
}
