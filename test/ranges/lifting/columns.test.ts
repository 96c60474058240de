import { expect, it } from 'vitest';
import { only } from '../../schedule/support.js';
import { changes, SLAB } from './read.js';

const slab = (headings: string, cells: string): string =>
  `Type,Length,Width,Thickness,${headings}\nslab,5000,2000,200,${cells}`;

it.each([
  [slab('Sling length (m),Crane capacity (t)', '4,10'), { ...SLAB, slings: 4000, crane: 100 }],
  [slab('Slings,Crane (t)', '4 m,10'), { ...SLAB, slings: 4000, crane: 100 }],
  [slab('Slings,Crane', 'spreader,forklift'), { ...SLAB, spreader: true, dynamic: 2.5 }],
  [slab('Chain WLL (t),Site crane capacity', '11.2,8 t'), { ...SLAB, slingRating: 112, 'crane.site': 80 }],
  [slab('Sling length on site (m)', '3'), { ...SLAB, 'slings.site': 3000 }],
  [slab('Crane capacity on site (t)', '8'), { ...SLAB, 'crane.site': 80 }],
  ['Type,Dia (mm),Thickness\ncover slab,1800,200', { element: 'round slab', diameter: 1800, thickness: 200 }],
  [
    'Type,Steps,Width,Rise,Going,Waist\nstair,12,1200,175,250,150',
    { element: 'stair', steps: 12, width: 1200, rise: 175, going: 250, waist: 150 },
  ],
])('%j', async (content, expected) => expect(changes((await only(content)).words)).toEqual(expected));
