/** A lift's columns in a schedule. A new synonym is one more alternative in a line here. */
import { COUNT, type Columns, type Meaning, NO, THING } from '../../core/columns.js';
import { read } from '../../core/reading/read.js';
import { phrase } from '../../prompts.js';
import { LIFT_GRAMMAR } from './reading/grammar.js';
import { bareLength as bare } from './reading/lengths.js';

type More = Partial<Meaning>;

const ANCHORS = '(?:(?:lifting|lift) )?(?:anchors?|lifters?|inserts?|points?)';
const BARE_SIDE = /^(?:length|width|height|thickness|depth) ([\d.]+)$/;
const [describes, counts, sized] = [true, true, true];
const wordy = (unit: string): boolean => unit !== 'psi';

const number = (key: string, is: string, more?: More): Meaning => ({ is, role: 'number', key, ...more });
const words = (key: string, is: string, more?: More): Meaning => ({ is, role: 'words', key, ...more });
const flag = (key: string, is = key, no = `no ${key}`): Meaning => ({ is, role: 'flag', key, template: key, no });
const side = (key: string, letters: string, names: string, more?: More): Meaning =>
  number(key, `${THING}?(?:overall )?(?:${names})(?: (?:${letters}))?|${letters}`, { bare, sized, ...more });

export const LIFT_COLUMNS: Columns = {
  headings: [
    side('length', 'l', 'length|len|long|span|lange|laenge|lengte|longueur', { describes }),
    side('width', 'w|b', 'width|wide|breadth|breite|breedte|largeur'),
    side('height', 'h', 'height|ht|high|hohe|hoehe|hoogte|hauteur'),
    side('thickness', 't', 'thickness|thick|thk|dicke|dikte|epaisseur'),
    side('depth', 'd', 'depth|deep', { like: 'height' }),
    words('size', 'size|dimensions?|dims|l ?x ?[wbh] ?x ?[thd]', { describes, sized }),
    number('weight', `${THING}?(?:self )?(?:weight|mass|wt)|gewicht|poids`, { describes }),
    number('volume', `${THING}?(?:concrete )?(?:volume|vol)`, { describes }),
    number('density', '(?:concrete )?density'),
    number('area', '(?:contact|formwork|mou?ld) area', { template: 'contact area {}' }),
    number('adhesion', 'adhesion|q ?adh'),
    number('cog', 'cog|cent(?:re|er) of gravity', { bare, wordy: (unit) => !unit }),
    number('beta', '(?:(?:sling |chain )?angle |sling )?(?:beta|β|ß)(?: angle)?', { wordy }),
    number('angle', '(?:(?:sling|chain|cable|rope|lift|lifting) )?angle', {
      wordy,
      like: 'beta',
      sets: 'beta',
      asks: 'schedule.which-angle',
    }),
    number(
      'strength',
      '(?:(?:concrete|cube|demou?ld(?:ing)?|stripping|lifting|release) )?strength|f ?c[ui]|f ?c cube',
      { wordy, sets: 'strength|concreteClass' },
    ),
    number('dynamic', 'dynamic(?: factor| coefficient)?|(?:psi|ψ)(?: ?dyn)?', { template: 'dynamic factor {}', wordy }),
    number('bearing', `n|(?:load )?bearing ${ANCHORS}|${ANCHORS} bearing`, { template: 'n = {}', wordy, counts }),
    number('anchors', `(?:${COUNT} (?:of )?)?${ANCHORS}(?: ${COUNT}| cast in| per (?:element|unit|piece))?|ankers?`, {
      template: '{} anchors',
      wordy,
      counts,
    }),
    number('spacing', 'anchor spacing', { bare }),
    number('endDistance', 'end distance', { template: 'end distance {}', bare }),
    words('formwork', '(?:form ?work|forms?|mou?ld|shutter(?:ing)?)(?: type| surface| material)?|schalung'),
    words('concrete', '(?:concrete )?(?:class|grade)|concrete'),
    words('equipment', '(?:lifting )?equipment|crane|rigging|slings|handling'),
    words('product', 'product|system|anchor (?:type|system|product|finish|size)'),
    words('openings', 'openings?|windows?|doors?|holes?|voids?', {
      // An opening without its size is asked about, where a lone "yes" would be passed over.
      reword: (text, whole) =>
        NO.test(text) ? '' : /opening|window|door|hole|void/i.test(text) ? whole : `opening ${whole}`,
    }),
    flag('spreader', 'spreader(?: beam| bar)?|lifting beam'),
    flag('tilting table', 'tilt(?:ing)? table'),
    flag('compensating slings', 'compensating(?: slings)?'),
    flag('cast upright', 'cast upright', 'cast flat'),
    flag('delivered flat', 'delivered flat', 'delivered upright'),
  ],
  qualifier:
    '(?:(?:at|on) )?(?:site|demou?ld(?:ing)?|stripping|transport|plant)|(?:from|to) (?:the )?(?:vertical|horizontal)',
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
