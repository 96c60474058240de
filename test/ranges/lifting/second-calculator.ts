// A second opinion on a lift, by thin slices. It shares no code with the product. Lengths are mm, forces kN.

const SLICES = 1000;
const KN_PER_TONNE = 9.81;
// Grade 8 chain: size in mm, then tonnes on one leg, on two, and on three or more.
const CHAINS = [
  [6, 1.12, 1.6, 2.36],
  [7, 1.5, 2.12, 3.15],
  [8, 2, 2.8, 4.25],
  [10, 3.15, 4.25, 6.7],
  [13, 5.3, 7.5, 11.2],
  [16, 8, 11.2, 17],
  [20, 12.5, 17, 26.5],
  [22, 15, 21.2, 31.5],
  [26, 21.2, 30, 45],
  [32, 31.5, 45, 67],
];

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const radians = (degrees) => (degrees * Math.PI) / 180;
const same = (a, b) => Math.abs(a - b) < 0.5;
const distinct = (values) => [...values].sort((a, b) => a - b).filter((v, i, all) => !i || !same(v, all[i - 1]));
const slingFactor = (beta) => Math.max(1 / Math.cos(radians(beta)), beta >= 30 ? 1.16 : beta >= 15 ? 1.04 : 1);
const crackingStress = (cube) => 0.21 * (0.8 * Math.min(cube, 60)) ** (2 / 3);

// Cuts the face square to one axis. No slice straddles a support or an opening's edge.
function slice(lift, axis, supports = []) {
  const [span, across] = axis === 'x' ? [lift.length, lift.breadth] : [lift.breadth, lift.length];
  const holes = (lift.openings ?? []).map(({ x, y, width, height }) =>
    axis === 'x' ? [x, x + width, y, y + height] : [y, y + height, x, x + width],
  );
  const even = Array.from({ length: SLICES + 1 }, (_, i) => (span * i) / SLICES);
  const cuts = [...even, ...supports, ...holes.flatMap((hole) => hole.slice(0, 2))].sort((a, b) => a - b);
  const slices = [];
  for (let i = 1; i < cuts.length; i++) {
    const [from, to] = [cuts[i - 1], cuts[i]];
    if (to - from < 1e-6) continue;
    const middle = (from + to) / 2;
    let pieces = [{ low: 0, high: across }];
    for (const [start, end, bottom, top] of holes) {
      if (middle < start || middle > end) continue;
      const left = [];
      for (const { low, high } of pieces) {
        if (low < bottom) left.push({ low, high: Math.min(high, bottom) });
        if (high > top) left.push({ low: Math.max(low, top), high });
      }
      pieces = left;
    }
    const solid = sum(pieces, (piece) => piece.high - piece.low);
    slices.push({ from, to, middle, pieces, solid, area: solid * (to - from) });
  }
  return slices;
}

const areaOf = (slices) => sum(slices, (s) => s.area);
const centroidOf = (slices) => sum(slices, (s) => s.area * s.middle) / areaOf(slices);

function weigh(lift) {
  const { shape, length, breadth, depth } = lift;
  const [along, across] = [slice(lift, 'x'), slice(lift, 'y')];
  const corners = lift.round ? length * breadth * (1 - Math.PI / 4) : 0;
  const face = areaOf(along) - corners;
  const centre = (slices, span) => (areaOf(slices) * centroidOf(slices) - (corners * span) / 2) / face;
  let contact = face;
  if (shape === 'beam') contact += 2 * length * depth;
  if (shape === 'wall' && lift.raising === 'upright') contact *= 2;
  return {
    weight: (25 * face * depth) / 1e9,
    adhesion: (lift.adhesion * contact) / 1e6,
    x: centre(along, length),
    y: centre(across, breadth),
  };
}

// Which anchors are hooked on, how many of them bear, and on which lines the element hangs.
function hang(lift, body) {
  const reach = (p) => Math.hypot(p.x - body.x, lift.shape === 'wall' ? 0 : p.y - body.y);
  const idle = lift.anchors === 5 || lift.anchors === 7 ? 1 : 0;
  const hooked = [...lift.positions].sort((a, b) => reach(a) - reach(b)).slice(idle);
  let bearing = hooked.length;
  if (bearing === 3 && lift.shape !== 'slab') bearing = 2;
  if (bearing > 3 && !lift.sharing) bearing = 2;
  const allBear = bearing === hooked.length;
  const every = distinct(hooked.map((p) => p.x));
  const lines = allBear ? every : distinct([every[0], every[every.length - 1]]);
  const levered = lift.spreader && hooked.length === 2;
  const share = levered ? reach(hooked[1]) / sum(hooked, reach) : 1 / bearing;
  return { hooked, bearing, allBear, lines, share, radius: Math.max(...hooked.map(reach)) };
}

// `total` is what bends the element; `lifted` is what its anchors take between them.
function stagesOf(lift, { weight, adhesion, y }) {
  const wall = lift.shape === 'wall';
  const tilted = wall && (lift.raising ?? 'anchors') === 'anchors';
  const part = (flat) => (flat ? Math.max(0.5, y / lift.breadth) : 1);
  const moving = (stage, values, flat) => {
    const total = weight * values.dynamic;
    return { ...values, stage, flat, total, lifted: total * part(flat) };
  };
  const lifted = weight * part(tilted) + adhesion;
  return [
    { ...lift.demould, stage: 'demould', flat: tilted, total: weight + adhesion, lifted },
    ...(tilted ? [moving('tilt', lift.demould, true)] : []),
    moving('transport', lift.transport, false),
    ...(wall && lift.siteTilt ? [moving('site-tilt', lift.site, true)] : []),
    moving('site', lift.site, false),
  ];
}

function sharesOf(supports, centre) {
  if (supports.length !== 2) return supports.map(() => 1 / supports.length);
  const second = (centre - supports[0]) / (supports[1] - supports[0]);
  return [1 - second, second];
}

// A beam under a unit load, walked from each end as far as the last support, since equal shares need not balance
// exactly. Returns the greatest stress as a function of the load and of the slings' inward push.
function beam(slices, supports, loadOn, sectionAt) {
  const total = sum(slices, loadOn);
  const shares = sharesOf(supports, sum(slices, (s) => loadOn(s) * s.middle) / total);
  const [first, last] = [supports[0], supports[supports.length - 1]];
  const points = [];
  for (const forward of [true, false]) {
    let shear = 0;
    let moment = 0;
    for (const s of forward ? slices : [...slices].reverse()) {
      if (forward ? s.middle > last : s.middle < first) break;
      const start = forward ? s.from : s.to;
      for (let i = 0; i < supports.length; i++) if (Math.abs(supports[i] - start) < 1e-6) shear += shares[i];
      const load = loadOn(s) / total;
      const next = moment + (shear - load / 2) * (s.to - s.from);
      const { modulus, lever } = sectionAt(s);
      const inside = s.middle > first && s.middle < last;
      points.push({ sag: Math.max(moment, next), hog: -Math.min(moment, next), modulus, lever: inside ? lever : 0 });
      shear -= load;
      moment = next;
    }
  }
  return (load, push) =>
    points.reduce((most, p) => {
      const moment = Math.max(load * p.sag + push * p.lever, load * p.hog);
      return Math.max(most, (1000 * moment) / p.modulus);
    }, 0);
}

// What lies above and below an opening acts as one section, rated at its farther face.
function uprightSection({ pieces, solid }, { breadth, depth }) {
  if (!solid) return { modulus: 0, lever: 0 };
  const centroid = sum(pieces, ({ low, high }) => (high ** 2 - low ** 2) / 2) / solid;
  const inertia = depth * sum(pieces, ({ low, high }) => ((high - centroid) ** 3 - (low - centroid) ** 3) / 3);
  const farthest = Math.max(centroid - pieces[0].low, pieces[pieces.length - 1].high - centroid);
  return { modulus: inertia / farthest, lever: breadth - centroid };
}

function screen(lift, body, { hooked, allBear, lines }, stages) {
  const { shape, breadth, depth } = lift;
  const flatSection = (width) => ({ modulus: (width * depth ** 2) / 6, lever: depth / 2 });
  const concrete = (s) => s.area;
  const along = slice(lift, 'x', lines);
  const section = (s) => (shape === 'wall' ? uprightSection(s, lift) : flatSection(s.solid));
  const lengthwise = beam(along, lines, concrete, section);
  const hanging = [{ way: 'lengthwise', stress: lengthwise }];
  const tilting = [];
  if (shape === 'slab') {
    const shares = sharesOf(lines, centroidOf(along));
    const strip = (s) => flatSection(Math.min(15 * depth, s.solid / lines.length));
    lines.forEach((x, i) => {
      const rows = allBear ? distinct(hooked.filter((p) => same(p.x, x)).map((p) => p.y)) : [body.y];
      const crosswise = beam(slice(lift, 'y', rows), rows, concrete, strip);
      hanging.push({ way: 'crosswise', stress: (load, push) => shares[i] * crosswise(load, push) });
    });
  }
  if (stages.some((stage) => stage.flat)) {
    const piers = flatSection(Math.min(...slice(lift, 'y').map((s) => s.solid)));
    const lintel = (s) => sum(s.pieces, ({ low, high }) => (high === breadth ? high - low : 0));
    const uniform = (s) => s.to - s.from;
    const edge = beam(along, lines, uniform, (s) => flatSection(Math.min(breadth / 2, lintel(s))));
    tilting.push({ way: 'up the wall', stress: (load) => (1000 * load * breadth) / 8 / piers.modulus });
    tilting.push({ way: 'top edge', stress: (load) => edge(load / 2, 0) });
  }
  return stages.flatMap(({ stage, flat, total, beta, strength }) =>
    (flat ? tilting : hanging).map(({ way, stress }) => {
      const stressMPa = stress(total, (total / 2) * Math.tan(radians(beta)));
      const limitMPa = crackingStress(strength);
      return { stage, way, stressMPa, limitMPa, utilisation: stressMPa / limitMPa };
    }),
  );
}

function rig(lift, body, { bearing, share, radius }, stages, loads) {
  const hookLoadT = (body.weight + body.adhesion) / KN_PER_TONNE;
  const legLoadT = Math.max(...loads.map((load) => load.loadKN)) / KN_PER_TONNE;
  const steepest = radians(Math.min(...stages.map((stage) => stage.beta)));
  const known = !lift.spreader && steepest > 0;
  // A spreader has a sling at each end, with half the legs; an odd number of anchors get a leg each.
  const legs = !lift.spreader ? bearing : bearing % 2 ? 1 : bearing / 2;
  const slingLoadT = lift.spreader ? hookLoadT * share * legs : hookLoadT;
  return {
    hookLoadT,
    legLoadT,
    slingLengthMM: known ? radius / Math.sin(steepest) : undefined,
    headroomMM: known ? radius / Math.tan(steepest) : undefined,
    chainMM: CHAINS.find((chain) => chain[1] >= legLoadT && chain[Math.min(legs, 3)] >= slingLoadT)?.[0],
  };
}

/** Every stress that is screened, by stage and direction. */
export function stresses(lift) {
  const body = weigh(lift);
  return screen(lift, body, hang(lift, body), stagesOf(lift, body));
}

/** A stage's load is that on its most loaded anchor. Of stages that crack alike, the earliest is named. */
export function calculate(lift) {
  const body = weigh(lift);
  const hung = hang(lift, body);
  const stages = stagesOf(lift, body);
  const loads = stages.map(({ stage, lifted, beta }) => ({ stage, loadKN: lifted * slingFactor(beta) * hung.share }));
  const { stage, stressMPa, limitMPa, utilisation } = screen(lift, body, hung, stages).reduce((worst, next) =>
    next.utilisation > worst.utilisation + 1e-9 ? next : worst,
  );
  return {
    weightKN: body.weight,
    stages: loads,
    bending: { stage, stressMPa, limitMPa, utilisation },
    rigging: rig(lift, body, hung, stages, loads),
  };
}

/** The positions with each line in the middle of an equal part of the length. */
export function plainPlacing(lift) {
  const lines = distinct(lift.positions.map((p) => p.x));
  const place = (x) => ((lines.findIndex((line) => same(line, x)) + 0.5) * lift.length) / lines.length;
  return lift.positions.map((p) => ({ ...p, x: place(p.x) }));
}
