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
  /** A few words that go beside a pass wherever it is stamped, for a danger that the verdict does not cover. */
  caveat?: string;
}

export function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
