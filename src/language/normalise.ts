/** Irons out what phones, keyboards and pasting do to text, so that there is one spelling of each sign. */

/** Letter case is kept. Outside a mark, underscores become spaces, so "N_Ed" reads "N Ed". */
export function normalise(text: string): string {
  return (
    text
      .replace(/[º˚]/g, '°')
      .replace(/[“”„″]|''|′′|’’/g, '"')
      .replace(/[‘’′´]/g, "'")
      .replace(/(?<!\S)t'(?!s\b)(?=\w)/g, 'the ')
      // Compatibility folding would weld these to a digit before them: 5½ to 51/2, 5² to 52.
      .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
      .replace(/(?<=\d)(?=[²³¹⁰-₉①-⓿])/g, '^')
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/İ/g, 'I')
      // Dictation spells its punctuation out.
      .replace(/(?<!\b(?:a|the)) (?:full stop|(question mark)|(comma))\b(?! (?:five|\d))/gi, (_, asks, comma) =>
        asks ? '?' : comma ? ',' : '.',
      )
      .replace(
        /(?<!(?:half|of|and) )\b(another|an extra|a) (?=(?:kn|kilonewton)\b)|\b(another|an extra) (?=(?:metre|meter|tonne|foot|inch)\b)/gi,
        (lead) => (lead.length > 2 ? `${lead}1 ` : '1 '),
      )
      .replace(/⁄/g, '/')
      .replace(/(?<=\D)[–—]|[–—](?=\D)/g, ' - ')
      .replace(/[‐-―−]/g, '-')
      .replace(/[×✕✖⨯хХ]/g, 'x')
      .replace(/[ßΒϐ](?![a-z])/g, 'β')
      .replace(/\s*\n\s*/g, '; ')
      .replace(/(\bmark(?:ed)?[ =:]+(?:"[^"]{1,200}"|[^\s_]+(?:_[^\s_]+)*))|_/gi, (_, mark?: string) => mark ?? ' ')
      .replace(/[\s`\p{Cc}]+/gu, ' ')
      // Asterisks that hug a phrase are bold type. Between two numbers they multiply.
      .replace(/(^|[ (])\*+(?=\S)(.{1,300}?)(?<=[^\s*])\*+(?=$|[ ,.;:!?)])/g, '$1$2')
      .replace(/(?<![\d.,]|\bt[ -]?)(\d{1,3}) (0\d\d)(?![\d.,]\d|\d)/gi, '$1$2')
      .trim()
  );
}
