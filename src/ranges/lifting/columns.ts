/** A lift's columns in a schedule.  Their synonyms are in prompts/headings.txt. */
import { type Columns, type Meaning, meaning, NO } from '../../core/columns.js';
import { phrase } from '../../core/index.js';
import { read } from '../../core/reading/index.js';
import { LIFT_GRAMMAR } from './reading/grammar.js';
import { bareLength as bare } from './reading/kinds.js';

const BARE_SIDE = /^(?:length|width|height|thickness|depth) ([\d.]+)$/;
const LONE_FIGURE = /^[\d.,]+ ?(?:t|te|tonnes?|tons?|kg|kn|m|mm|ft)(?: (?:on |at )?(?:site|plant))?$/i;
const [describes, counts, sized] = [true, true, true];
const wordy = (unit: string): boolean => unit !== 'psi';

const [number, words] = [meaning('number'), meaning('words')];
const flag = (key: string, id: string, no = `no ${key}`): Meaning => meaning('flag')(key, id, { template: key, no });
/** A column of words, in which a lone figure with its unit needs the heading: "10 t" under "Crane" is no weight. */
const gear = (key: string, id: string, label: string): Meaning =>
  words(key, id, { reword: (_, whole) => (LONE_FIGURE.test(whole) ? `${label} ${whole}` : whole) });
const side = { bare, sized };

export const LIFT_COLUMNS: Columns = {
  headings: [
    number('length', 'headings.length', { ...side, describes }),
    number('width', 'headings.width', side),
    number('height', 'headings.height', side),
    number('thickness', 'headings.thickness', side),
    number('depth', 'headings.depth', { ...side, like: 'height' }),
    number('diameter', 'headings.diameter', { ...side, describes }),
    number('steps', 'headings.steps', { template: '{} steps', counts }),
    number('rise', 'headings.rise', { bare }),
    number('going', 'headings.going', { bare }),
    number('waist', 'headings.waist', { bare }),
    words('size', 'headings.size', { describes, sized }),
    number('weight', 'headings.weight', { describes }),
    number('volume', 'headings.volume', { describes }),
    number('density', 'headings.density'),
    number('area', 'headings.area', { template: 'contact area {}' }),
    number('adhesion', 'headings.adhesion'),
    number('cog', 'headings.cog', { bare, wordy: (unit) => !unit }),
    number('beta', 'headings.beta', { wordy }),
    number('angle', 'headings.angle', {
      wordy,
      like: 'beta',
      sets: 'beta',
      asks: 'schedule.which-angle',
    }),
    number('strength', 'headings.strength', { wordy, sets: 'strength|concreteClass' }),
    number('dynamic', 'headings.dynamic', { template: 'dynamic factor {}', wordy }),
    number('bearing', 'headings.bearing', { template: 'n = {}', wordy, counts }),
    number('anchors', 'headings.anchors', {
      template: '{} anchors',
      wordy,
      counts,
    }),
    number('spacing', 'headings.spacing', { bare }),
    number('endDistance', 'headings.end', { template: 'end distance {}', bare }),
    number('slings', 'headings.sling-length', { bare }),
    number('slingRating', 'headings.sling-rating', { template: 'sling capacity {}' }),
    number('crane', 'headings.crane-rating', { template: 'crane capacity {}' }),
    number('slings.site', 'headings.site-slings', { bare, template: 'site slings {}' }),
    number('crane.site', 'headings.site-crane', { template: 'site crane capacity {}' }),
    gear('rigging', 'headings.slings', 'slings'),
    gear('machine', 'headings.crane', 'crane capacity'),
    words('formwork', 'headings.formwork'),
    words('concrete', 'headings.concrete'),
    words('equipment', 'headings.equipment'),
    words('product', 'headings.product'),
    words('openings', 'headings.openings', {
      // An opening without its size is asked about, where a lone "yes" would be passed over.
      reword: (text, whole) =>
        NO.test(text) ? '' : /opening|window|door|hole|void/i.test(text) ? whole : `opening ${whole}`,
    }),
    flag('spreader', 'headings.spreader'),
    flag('tilting table', 'headings.tilting'),
    flag('compensating slings', 'headings.compensating'),
    flag('cast upright', 'headings.upright', 'cast flat'),
    flag('delivered flat', 'headings.flat', 'delivered upright'),
  ],
  qualifier: phrase('headings.qualifier'),
  // "Sling angle (β)" says which angle it is, and "W (kg)" is no width.
  rename(name, key, extras) {
    const named = extras.findIndex((extra) => /^(?:beta|β|ß)$/.test(extra));
    if (named >= 0 && (key === 'angle' || key === 'beta')) return ['beta', ...extras.toSpliced(named, 1)];
    return name === 'w' && /^(?:kn|kg|t|tonnes?)$/.test(extras.join()) ? ['weight', ...extras] : undefined;
  },
  // Taken one by one, the centimetres of 600, 240 and 35 would pass for millimetres, and the anchors would be for a
  // thousandth of the weight. Typed together they get a question, so here they are put to the same test.
  faults(measures, element) {
    const sides = measures.flatMap((clause) => BARE_SIDE.exec(clause)?.[1] ?? []);
    const numbers = sides.map(Number);
    if (sides.length !== 3 || Math.min(...numbers) > 60 || Math.max(...numbers) <= 30) return [];
    const { doubts } = read(`${element}; ${sides.join('x')}`, LIFT_GRAMMAR);
    const unsure = doubts.some(({ keys, choices = [] }) => keys.includes('length') && choices.length > 0);
    return unsure ? [phrase('schedule.which-unit', { sizes: sides.join(' × ') })] : [];
  },
};
