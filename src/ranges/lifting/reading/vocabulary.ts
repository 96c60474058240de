/** The words of a lift. A new word is one more alternative in a line here. */

import { type Doubt, question, refusal } from '../../../core/doubt.js';
import { IGNORE, wordSet } from '../../../core/reading/leftovers.js';
import type { Word } from '../../../core/reading/words.js';

const refuse =
  (id: string) =>
  (words: string): Doubt =>
    refusal(id, { words });
const ask =
  (id: string, keys: string[], template?: string) =>
  (words: string): Doubt =>
    question(id, { words }, { keys, template, choices: [IGNORE], unlessGiven: true });

const MOULD = '(?:mou?lds?|form(?:work|s)?|shutter(?:ing|s)?|beds?|pallets?|boards?)';
const IN_MOULD = `(?: ${MOULD})?`;
const TILT = '(?:tilt(?:ed|ing)?|pitch(?:ed|ing)?|rotated|stood up|turned upright|raised)';
const UNIT = '(?: (?:slab|beam|panel|unit|element|floor|plank|deck)s?)?';

/** Read before stage names and sizes are, because they contain them or change what they mean. */
export const PHRASES: Word[] = [
  {
    is: `light weight|lwac|lwc|lc\\d\\d(?:/\\d\\d)?|aerated|aac|foam(?:ed)? concrete|leca|lytag`,
    doubt: refuse('lifting.not-solid'),
  },
  {
    is: `(?:hollow(?: core)?|sandwich|insulated|voided|twin wall|double wall|filigree|lattice girder|omnia)${UNIT}`,
    doubt: refuse('lifting.not-solid'),
  },
  { is: 'normal weight|solid' },
  {
    is: 'helicopters?|barges?|offshore|under water|floating cranes?',
    doubt: ask('lifting.equipment', ['dynamic'], 'dynamic factor {}'),
  },
  {
    is: `(?:anchor|lifter|socket|pin)s? (?:is |are |looks? )?(?:damaged|bent|loose|cracked)|(?:damaged|bent|loose) (?:anchor|lifter|socket|pin)s?|stuck (?:in|to) the ${MOULD}|still green|green concrete|(?:not|isn't|hasn't) (?:cured|gone off)`,
    doubt: (words) => refusal('lifting.alarm', { words }, { alarm: true }),
  },
  {
    is: '(?:one end (?:is )?heavier|heavier (?:at|on) (?:one|the \\w+) (?:end|side))',
    doubt: ask('lifting.cog', ['cog', 'cogOffset', 'armA'], 'cog {}'),
  },
  { is: 'heavier', doubt: (words) => ({ ...ask('lifting.heavier', ['weight'], 'weight {}')(words), alarm: true }) },
  {
    is: 'taper(?:ed|ing)?|upstands?|downstands?|corbels?|nibs?|haunch(?:ed|es)?|stepped|sloping|curved|gable|circular|trapezoid(?:al)?|triangular|[itlu][ -](?:section|shaped)(?! (?:beam|wall))',
    doubt: (words) => question('lifting.shape', { words }, { unread: '', choices: [IGNORE] }),
  },
  { is: 'flip(?:ped|ping)?|turn(?:ed|ing)? (?:it )?over|upside down|inverted', doubt: refuse('lifting.turning') },
  {
    is: '(?:side|edge|face) lift(?:ed|ing)?|anchors in the (?:face|sides?|ends?|edges?)',
    doubt: refuse('lifting.face'),
  },
  {
    is: 'through bolts?|(?:expansion|wedge|sleeve|drill(?:ed)? in) (?:bolt|anchor)s?|(?<![\\d/] ?|\\dm|mm)m2(?:-c)?(?: (?:through )?bolts?)?|(?<!lifting )bolts?(?! anchor)',
    note: 'lifting.throughbolts',
  },

  {
    is: '(?:spreader|lifting|strong back|equali[sz]ing) (?:beam|bar|frame)s?|lift beam(?! \\d)|spreaders?|traverse',
    sets: { spreader: true },
    negated: { spreader: false },
  },
  {
    is: '(?:compensat(?:ing|ed|or|ion)|equali[sz](?:ing|ed|er)|self levell?ing|running)(?: lifting)?(?: (?:sling|chain|rope)s?| rigging)?|(?:snatch|rolling) blocks?',
    sets: { compensating: true },
    negated: { compensating: false },
  },
  { is: 'in (?:a|one|1) (?:row|line)|in line', sets: { inRow: true }, negated: { inRow: false } },
  { is: '(?:chain|sling)s (?:instead(?! of)|only)|(?:just|only) (?:chain|sling)s', sets: { spreader: false } },
  { is: 'in a triangle', sets: { inRow: false } },

  {
    is: '(?:tilt(?:ing|ed)?(?: up)?|tipping) (?:table|bed|mou?ld|frame)s?',
    sets: { table: true },
    negated: { table: false },
  },
  {
    is: `${TILT}(?: up)? (?:on|at) (?:the )?site|site ${TILT}|(?:deliver|transport|shipp?|stor|stack|arriv|com|haul|travel)(?:ed|e?s|e|y|ing)? (?:it )?(?:(?:lying )?flat|horizontally)|flat delivery|(?:goes |lies )?flat on (?:the |a )?(?:lorry|truck|wagon|trailer)|(?:laid|lying|lay it) (?:flat|down)`,
    sets: { siteTilt: true },
    negated: { siteTilt: false },
  },
  {
    is: '(?:deliver|transport|shipp|stor)(?:ed|y)? (?:upright|vertical(?:ly)?|standing|on edge)',
    sets: { siteTilt: false },
    negated: { siteTilt: true },
  },
  {
    is: `(?:cast|poured) (?:upright|vertical(?:ly)?|standing(?: up)?|on edge)|(?:upright|vertical(?:ly)?) (?:cast(?:ing)?|${MOULD})|battery(?: cast(?:ing)?| ${MOULD})?`,
    sets: { upright: true },
    negated: { upright: false },
  },
  { is: '(?:cast|poured) (?:flat|horizontal(?:ly)?)|flat cast', sets: { upright: false } },
  {
    is: `(?<!(?:at|when|during|for) )${TILT}(?: up)?(?: (?:by|on|with) (?:its |the )?(?:anchors|lifters))?(?! (?:up )?(?:on|by|with|off) (?:a |the )?¦)`,
    sets: { tiltUp: true },
    negated: { tiltUp: false },
  },
  { is: `${TILT}(?: up)?(?= (?:on|by|with|off) (?:a |the )?¦)` },
  {
    is: `(?:${MOULD} (?:is |are )?)?opened(?: first)?|open(?:ed)? (?:the )?${MOULD}(?: first)?`,
    sets: { mouldOpened: true },
    negated: { mouldOpened: false },
  },
  { is: `${MOULD} closed`, sets: { mouldOpened: false } },
  {
    is: `(?:no|not|without|already|skip) (?:being )?(?:de mou?ld(?:ing|ed)?|strip(?:ping|ped)|adhesion)|already out of the ${MOULD}`,
    sets: { demoulded: false },
  },
  { is: `(?:lifted )?(?:out of|from) the ${MOULD}`, sets: { demoulded: true }, negated: { demoulded: false } },
  { is: '(?:calculated|derived|own) weight', sets: { weight: null, volume: null } },
  {
    is: 'propose(?:d)? positions|any positions?',
    sets: { armA: null, armB: null, positions: null, endDistance: null, spacing: null },
  },
];

/** Stands where an element was named, so that a length before it can still be read. */
export const ELEMENT_NOUN = '¤';

export const ELEMENTS: Word[] = [
  { is: `(?:double|dbl|twin) t(?:ee)?s?${UNIT}|(?:tt|pi|π)${UNIT}`, sets: { element: 'double-T' } },
  { is: `ribbed${UNIT}`, sets: { element: 'ribbed unit' } },
  { is: `(?:waffled?|coffered)${UNIT}`, sets: { element: 'waffle unit' } },
  {
    is: `[tlui][ -](?:shaped )?(?:beam|wall)s?|culverts?|manholes?|tanks?|barriers?|piles?|foundations?|footings?`,
    sets: { element: 'element' },
  },
  {
    is: `(?:floor |roof |stair )?(?:slab|balcon(?:y|ie)|landing|plank)s?${UNIT}|(?:floor|roof|deck) (?:panel|plate|unit)s?`,
    sets: { element: 'slab' },
  },
  { is: '(?:wall|fa[cç]ade|cladding)s?(?: (?:panel|unit|element)s?)?', sets: { element: 'wall' } },
  { is: '(?:beam|girder|lintel)s?', sets: { element: 'beam' } },
  { is: '(?:column|pillar)s?', sets: { element: 'column' } },
  { is: 'stair(?:s|case)?(?: flight)?', sets: { element: 'stair' } },
  { is: 'pipes?', sets: { element: 'pipe' } },
  { is: 'blocks?', sets: { element: 'block' } },
  { is: 'panels?', sets: { element: 'wall' }, weak: true },
];

export const CONDITIONS: Word[] = [
  {
    is: `(?:steel${IN_MOULD},? (?:is |but )?)?(?:un|not |non )oiled(?: steel)?${IN_MOULD}|(?:dry|rusty) steel${IN_MOULD}|form liners?|(?:rubber|textured|concrete) ${MOULD}`,
    doubt: ask('lifting.formwork', ['formwork', 'adhesion'], 'adhesion {}'),
  },
  {
    is: `(?:oiled,? )?(?:plastic(?: coated| faced)?|film faced|phenolic|coated) ply(?:wood)?${IN_MOULD}`,
    sets: { formwork: 'oiled plastic-coated plywood' },
  },
  {
    is: `(?:(?:oiled|greased) steel|steel(?: ${MOULD})?,? oiled)(?: ${MOULD}| table)?`,
    sets: { formwork: 'oiled steel' },
  },
  {
    is: `(?:varnished|lacquered)(?: (?:timber|wood(?:en)?|ply(?:wood)?))?${IN_MOULD}|(?:timber|wood)${IN_MOULD},? varnished`,
    sets: { formwork: 'varnished timber' },
  },
  {
    is: `(?:rough(?: sawn)?|sawn|unplaned|raw) (?:timber|wood(?:en)?|${MOULD})${IN_MOULD}`,
    sets: { formwork: 'rough timber' },
  },
  {
    is: `(?:oiled )?(?:timber|wood(?:en)?|ply(?:wood)?)${IN_MOULD}`,
    sets: { formwork: 'rough timber' },
    note: 'lifting.plain-timber',
  },
  {
    is: `(?:steel|metal)(?: ${MOULD}| table|(?=$|[,;.]| ?\\d| ?beta| ?β| ?n ?=))`,
    sets: { formwork: 'oiled steel' },
    note: 'lifting.plain-steel',
  },

  {
    is: '(?:rough|uneven|bumpy|soft|unmade) (?:terrain|ground|track|road)|mud(?:dy)?|field|gravel|hardcore|pot holes?|off road|jcb|(?<!side[ -]?)(?:wheel(?:ed)? )?loader|back hoe|pick (?:and|&|n) carry|tele handlers?|telescopic handler|manitou|excavators?|diggers?',
    sets: { dynamic: 4 },
  },
  {
    is: '(?:flat|even|level|smooth) (?:terrain|ground)|fork (?:lift|truck)s?(?: truck)?|flt|side loader|reach stacker',
    sets: { dynamic: 2.5 },
  },
  { is: '(?:(?:tower|mobile|portal|gantry|overhead|bridge|crawler) )?cranes?|gantry', sets: { dynamic: 1.3 } },
  {
    is: '(?:vertical|straight|plumb) (?:lift|pull|sling|chain)s?|(?:sling|chain)s? (?:are |hang(?:ing)? )?(?:vertical|straight|plumb)|straight up|axial(?: (?:lift|pull|load))?',
    sets: { beta: 0 },
  },
];

/** Read last. Left over, any of these means that something which matters was not understood. */
export const LOOSE_ENDS: Word[] = [
  { is: '(?:a )?pair of (?:anchors|lifters)', sets: { anchors: 2 } },
  { is: '(?:a )?single (?:anchor|lifter|point)', sets: { anchors: 1 } },
  { is: '(?:c|grade |class )\\d\\d', doubt: ask('lifting.half-class', ['concreteClass', 'strength']) },
  { is: 'beta|β', doubt: ask('lifting.no-value', ['beta'], 'beta {}') },
  { is: 'thicker|thinner', doubt: ask('lifting.no-value', ['thickness'], 'thickness {}') },
  { is: 'longer|shorter', doubt: ask('lifting.no-value', ['length'], 'length {}') },
  {
    is: 'flatter|shallower|steeper',
    doubt: (words) => ({ ...ask('lifting.no-value', ['beta'], 'sling angle {}')(words), alarm: true }),
  },
  { is: 'mpa', doubt: ask('lifting.no-value', ['strength'], '{} MPa') },
  {
    is: 'cog|cg|cent(?:re|er) of gravity|off cent(?:re|er)|eccentric|asymmetric(?:al)?|lopsided',
    doubt: ask('lifting.cog', ['cog', 'cogOffset', 'armA', 'openings'], 'cog {}'),
  },
  {
    is: `flat(?! ${ELEMENT_NOUN})`,
    doubt: (words) => ({
      ...ask('lifting.flat', ['siteTilt', 'upright', 'dynamic'])(words),
      choices: ['delivered flat', 'cast flat', 'flat terrain'].map((say) => ({ label: say, say })),
    }),
  },
  { is: 'rough', doubt: ask('lifting.rough', ['formwork', 'dynamic']) },
  {
    is: 'per (?:anchor|lifter|point|m|metre)|tension|shear|uplift|swl|wll',
    doubt: (words) => question('lifting.anchor-load', { words }, { unread: '', choices: [IGNORE] }),
  },
];

export const FILLER = wordSet(`
  anchor anchors angle beds bed carry cast cast-in casting chain chains concrete dimensions dims each element elements form
  forms formwork hoist hoisted hoisting off over available cubes insert inserts lift lifted lifter lifters lifting lifts load loads lxbxh lxhxt lxwxh
  lxwxt many measures measuring mold molds mould moulds move moved moving piece point points precast product products reached
  reinforced rigging shutter shuttering sling slings strength terwa unit units weight`);

export const SPELLINGS = [
  ...wordSet(`
    slab wall panel beam ribbed waffle varnished timber rough oiled steel plywood beta spread spreader vertical horizontal
    compensating tilting table upright battery forklift telehandler terrain crane stainless galvanised galvanized socket
    anchors opening window lightweight hollowcore sandwich site demoulding stripping transport thick thickness length width
    height weight volume density strength delivered without`),
];
