/** The links from the timber down to the concrete, in order. */
export interface LoadPathFigure {
  type: 'load-path';
  /** "Design uplift 18 kN". */
  load: string;
  links: Link[];
}

/** A link that was not checked has no utilisation. */
export type Link = { name: string; detail: string; utilisation?: number };
