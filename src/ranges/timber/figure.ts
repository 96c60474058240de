/** The links from the timber down to the concrete, in order. */
export interface LoadPathFigure {
  type: 'load-path';
  /** "Design uplift 18 kN". */
  load: string;
  /** A link that was not checked has no utilisation. */
  links: { name: string; detail: string; utilisation?: number }[];
}
