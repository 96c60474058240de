/** What a sketch shows, as data. Lengths are in millimetres. */

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

/** Each range adds what its own sketch needs. */
export interface Figure {
  type: string;
}
