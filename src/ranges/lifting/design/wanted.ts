/** Which anchors a lift is judged for. */
import { isNamed, type LiftingProduct, liftingProducts } from '../catalog/terwa.js';
import type { LiftRequest } from './request.js';

type Wanted = LiftRequest['wanted'];

export const USUAL_FINISH = { 'T-slot': 'black', HBB: 'zinc' } as const;

/** Keyed by validated choices and catalogue names only, so it cannot grow without bound. */
const chosen = new Map<string, LiftingProduct[]>();

/** Black T-slots and zinc-plated M-thread sockets, unless something else was asked for. */
function asked({ system, finish, thread, name }: Wanted): LiftingProduct[] {
  const key = system || finish || thread || name ? `${system}|${finish}|${thread}|${name}` : '';
  const products =
    chosen.get(key) ??
    liftingProducts().filter(
      ({ anchor, finish: own }) =>
        own === (finish ?? USUAL_FINISH[anchor.system]) &&
        (!system || anchor.system === system) &&
        // Half of the T-slots are in no table. They are judged only when named, to say so.
        (name
          ? isNamed(anchor, name)
          : anchor.system === 'HBB' || anchor.slab.rows.length + anchor.beam.rows.length > 0) &&
        (anchor.system === 'HBB' ? anchor.thread === (thread ?? (name ? anchor.thread : 'M')) : !thread),
    );
  if (products.length) chosen.set(key, products);
  return products;
}

/** The same anchor in a finish or thread that is kept, where nobody asked for one. The tables rate them alike. */
function asStocked(product: LiftingProduct, kept: LiftingProduct[], { finish, thread, name }: Wanted): LiftingProduct {
  const size = ({ anchor }: LiftingProduct): string => (thread || name ? anchor.name : anchor.name.replace('Rd', 'M'));
  const twins = kept.filter((each) => size(each) === size(product) && (!finish || each.finish === finish));
  return twins.includes(product) ? product : (twins[0] ?? product);
}

/** The search for plans asks for the same list many times over. */
let last: { key: string; products: LiftingProduct[] } | undefined;

export function wantedProducts(wanted: Wanted): LiftingProduct[] {
  const { excluded, stock } = wanted;
  if (!excluded && !stock) return asked(wanted);
  const key = JSON.stringify(wanted);
  if (last?.key !== key) {
    const kept = liftingProducts().filter(({ designation }) => stock?.includes(designation));
    const products = asked(wanted)
      .map((product) => asStocked(product, kept, wanted))
      .filter(({ anchor }) => !excluded?.some((name) => isNamed(anchor, name)));
    last = { key, products };
  }
  return last.products;
}

export const isStocked = ({ wanted }: LiftRequest, { designation }: LiftingProduct): boolean =>
  wanted.stock?.includes(designation) === true;
