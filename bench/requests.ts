/** What the benchmark asks for. */

export const MAIN = 'slab 5x2x0.2 varnished timber beta 15 n=2';

/** Nothing passes, so the reply searches for what would work. */
export const FAILING = [
  'wall 7.5x2x0.18 oiled steel beta 0 n=2',
  'slab 6x2.4x0.12 rough timber beta 45 n=2',
  'slab 8x3x0.16 varnished timber beta 30 n=4',
  'double-T 8.5 m long, flange 3x0.1, webs 0.35/0.25x0.3, n=4, 25 MPa',
  'bolt 30 kN pull, C20/25, concrete 150 thick, edge 80, fixture 12',
];

export const MIX = [
  MAIN,
  'slab 4200x2400x180 oiled steel beta 30 n=4 spreader mark S-02',
  'What lifters do I need for a slab 5 m long, 2 m wide and 200 thick, slings at 75° to the horizontal?',
  'slab 16ft x 8ft x 8in oiled steel beta 15',
  'wall 7.5x2x0.18 oiled steel, tilting table, beta 0, site beta 30, site 35 MPa',
  'wall 6x3x0.2 tilting table, door 1x2.1 at 1 m from the left, window 1.2x1.2 at 3.5 m from the left, sill 0.9',
  'beam 6x0.3x0.6 oiled steel beta 30 25 MPa',
  'bolt 8 kN pull, 5 kN shear, C25/30, concrete 200 thick, edge 100, fixture 12',
  '4 bolts spacing 150, edges 150 and 200, NEd 25 kN, VEd 10 kN, C30/37, thickness 250',
  'hold-down uplift 12 kN wind C24',
  'bracket KR 135 purlin 100x180, F1 2 kN, F5 1 kN, wind',
  ...FAILING,
];

export function nth<T>(items: T[], index: number): T {
  const item = items[index % items.length];
  if (item === undefined) throw new Error('There is nothing to choose from');
  return item;
}

/** A CSV schedule whose rows differ, and in which some fail. */
export function scheduleOf(rows: number): Buffer {
  const header = 'Mark,Type,Length (mm),Width (mm),Thickness (mm),Qty,Formwork,Beta,Anchors,Notes';
  const kinds = [
    '2000,200,12,varnished timber,15,2,',
    '2400,180,6,oiled steel,30,4,spreader',
    '2000,180,3,oiled steel,0,2,tilting table',
    '2000,180,1,oiled steel,0,2,',
    '300,600,8,oiled steel,30,2,25 MPa',
  ];
  const types = ['slab', 'slab', 'wall', 'wall', 'beam'];
  const lines = Array.from({ length: rows }, (_, i) => {
    // A step that shares no factor with the span gives every size of schedule the same spread of lengths.
    const length = 3000 + ((i * 617) % 5003);
    return `E-${i + 1},${nth(types, i)},${length},${nth(kinds, i)}`;
  });
  return Buffer.from([header, ...lines].join('\n'));
}
