/** One line of working, made by the code that does the arithmetic so that the two cannot drift apart. */
export interface Step {
  /** "F_G". What follows an underscore is a subscript. */
  symbol: string;
  /** What it is: "Weight". */
  name: string;
  /** "ρ × V". Absent for a value read from a table. */
  formula?: string;
  /** The formula with its numbers: "25 × 2". */
  numbers?: string;
  value: number;
  /** Empty for a plain factor. */
  unit: string;
  /** The document and table or clause. */
  source: string;
}

/** Makes steps with one unit and a usual source. `equation` is the symbol and its formula: "F_G = ρ × V". */
export const stepsIn =
  (unit: string, usual: string) =>
  (name: string, equation: string, numbers: string, value: number, source = usual): Step => {
    const at = equation.indexOf(' = ');
    const [symbol, formula] = at < 0 ? [equation] : [equation.slice(0, at), equation.slice(at + 3)];
    return { name, symbol, formula, numbers: numbers || undefined, value, unit, source };
  };

/** A number as it appears in working: at most `places` decimals, and no trailing zeros. */
export function num(value: number, places = 3): string {
  const scale = 10 ** places;
  return String(Math.round(value * scale) / scale);
}

/** Absorbs floating-point noise, so that a load exactly at a limit is within it. */
export const TOLERANCE = 1e-9;

export const within = (utilisation: number): boolean => utilisation <= 1 + TOLERANCE;

export const productText = (...factors: number[]): string => factors.map((each) => num(each)).join(' × ');
