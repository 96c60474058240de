/** A lift's columns in a schedule.  Their synonyms are in prompts/headings.txt. */
import { type Columns, type Meaning, meaning, NO } from '../../../core/columns.js';
import { phrase, TOLERANCE } from '../../../core/index.js';
import { bareLength as bare } from '../reading/kinds.js';
import { inOrder, sectionDoubt, sectionWords } from './sections.js';
import { bulk, namedSides, taken, unitDoubt, unlikely } from './sizes.js';

const LONE_FIGURE = /^[\d.,]+ ?(?:t|te|tonnes?|tons?|kg|kn|m|mm|ft)(?: (?:on |at )?(?:site|plant))?$/i;
const MOULD_NUMBER = /^(?:form|mou?ld|bed|mal|tisch|bahn|stol) ?(?:no\.? ?)?\d{1,3}$|(?<=table|mou?ld|bed) \d{1,3}$/i;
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
    number('length', 'headings.first-length', { ...side, describes, rank: 1 }),
    number('width', 'headings.width', side),
    number('height', 'headings.height', side),
    number('thickness', 'headings.thickness', side),
    number('depth', 'headings.depth', { ...side, like: 'height' }),
    number('diameter', 'headings.diameter', { ...side, describes }),
    number('steps', 'headings.steps', { template: '{} steps', counts }),
    number('rise', 'headings.rise', { bare }),
    number('going', 'headings.going', { bare }),
    number('waist', 'headings.waist', { bare }),
    words('size', 'headings.size', { describes, sized, reword: inOrder }),
    words('section', 'headings.section', {
      sized,
      reword: sectionWords,
      unfit: 'schedule.profile',
      doubt: sectionDoubt,
    }),
    number('weight', 'headings.weight', { describes, gauge: 'weight' }),
    number('volume', 'headings.volume', { describes, gauge: 'volume' }),
    number('face', 'headings.face', { gauge: 'face', like: 'area' }),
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
    // "Mould 7" says which one is used, and not what it is made of.
    words('formwork', 'headings.formwork', { reword: (_, whole) => whole.replace(MOULD_NUMBER, '').trim() }),
    // An Australian N40 or an Indian M40 is at least a cube strength of 40.
    words('concrete', 'headings.concrete', {
      reword: (_, whole) => whole.replace(/^[NSMB][ -]?(\d\d)\b/i, 'concrete M$1'),
    }),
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
  // "Sling angle (β)" says which angle it is, "W (kg)" is no width, and "Masse (cm)" is German for the size.
  rename(name, key, extras) {
    const named = extras.findIndex((extra) => /^(?:beta|β|ß)$/.test(extra));
    if (named >= 0 && (key === 'angle' || key === 'beta')) return ['beta', ...extras.toSpliced(named, 1)];
    const unit = extras.join();
    if (key === 'weight' && /\/m3$/.test(unit)) return ['density', ...extras];
    if (key === 'weight' && /^[cm]?m$/.test(unit)) return ['size', ...extras];
    if (key === 'thickness' && name !== 't' && extras.includes('t'))
      return [name, ...extras.filter((extra) => extra !== 't')];
    if (name.length < 3 && /^(?:kn|kg|t)$/.test(unit)) return ['weight', ...extras];
    if (key === 'formwork' && unit === 'm2') return [];
    return key === 'concrete' && /^(?:m|ft|yd)3$/.test(unit) ? ['volume', ...extras] : undefined;
  },
  sides: namedSides,
  unitDoubt,
  bulk,
  unlikely,
  taken,
  stops: ['not-solid', 'heavy-mix'],
  warns: ['opening', 'shape', 'attached', 'double-T', 'ribbed', 'waffle'],
  plans: true,
  cracking({ answer, json }) {
    const { utilisation = 0 } = (json.bending ?? {}) as { utilisation?: number };
    return utilisation > 1 + TOLERANCE ? answer.split(' · ').at(-1)?.replace(/^but /, '') : undefined;
  },
};
