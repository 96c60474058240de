/** Irons out what phones, keyboards and pasting do to text, so that recognisers see one spelling of each sign. */

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const TENS_WORD = new RegExp(`\\b(${TENS.join('|')})(?:[ -](${SMALL.slice(1, 10).join('|')}))?\\b`, 'gi');
// "two-piece" is a product's name, and "one" is a number only before something that can be counted.
const SMALL_WORD = new RegExp(
  `\\b(?:${SMALL.filter((word) => word !== 'one').join('|')})\\b(?![ -]?(?:piece|part)\\b)|\\bone\\b(?= (?:anchor|lift|point|socket|pin|bolt|through|bracket|hold|connector|nail|screw|met|ton|foot|inch))`,
  'gi',
);

const small = (word = 'zero'): number => SMALL.indexOf(word.toLowerCase());

function iron(text: string): string {
  return (
    text
      .replace(/[º˚]/g, '°')
      .replace(/[“”„″]|''|′′|’’/g, '"')
      .replace(/[‘’′´]/g, "'")
      // Compatibility folding would weld these to a digit before them: 5½ to 51/2, 5² to 52.
      .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
      .replace(/(?<=\d)(?=[²³¹⁰-₉①-⓿])/g, '^')
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/İ/g, 'I')
      .replace(/⁄/g, '/')
      .replace(/[‐-―−]/g, '-')
      .replace(/[×✕✖⨯хХ]/g, 'x')
      .replace(/[ßΒϐ](?![a-z])/g, 'β')
      .replace(/\s*\n\s*/g, '; ')
      .replace(/(\bmark(?:ed)?[ =:]+(?:"[^"]{1,200}"|[^\s_]+(?:_[^\s_]+)*))|_/gi, (_, mark?: string) => mark ?? ' ')
      .replace(/[\s`¦§¤\p{Cc}]+/gu, ' ')
      // Asterisks that hug a phrase are bold type. Between two numbers they multiply.
      .replace(/(^|[ (])\*+(?=\S)(.{1,300}?)(?<=[^\s*])\*+(?=$|[ ,.;:!?)])/g, '$1$2')
      .replace(/(?<![\d.,])(\d{1,3}) (0\d\d)(?![\d.,]\d|\d)/g, '$1$2')
      .replace(
        TENS_WORD,
        (_, tens: string, units?: string) => `${20 + 10 * TENS.indexOf(tens.toLowerCase()) + small(units)}`,
      )
      .replace(SMALL_WORD, (word) => `${small(word)}`)
      .replace(
        /\b(?:([1-9])|one|a) hundred(?: (?:and )?([1-9]\d?)\b(?![.,]\d))?/gi,
        (_, hundreds = 1, rest = 0) => `${100 * Number(hundreds) + Number(rest)}`,
      )
      .trim()
  );
}

/** Commands, the choice of range and the reader each ask for the same message in turn. */
let last = { text: '', ironed: '' };

/** Letter case is kept. Outside a mark, underscores become spaces, so "N_Ed" reads "N Ed". */
export function normalise(text: string): string {
  if (text !== last.text) last = { text, ironed: iron(text) };
  return last.ironed;
}
