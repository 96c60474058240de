/** The DOS code pages keep their letters where Windows has punctuation, so they show as punctuation within words. */

/** Letters that the two code pages share. */
const SHARED = [
  // ü ä é ö ó Ö
  /(?<=[a-zA-Z])\x81|\x81(?=[a-z])|(?<=[a-zA-Z])[\x82\x84\x94\xa2](?=[a-z\xe1\x88])|\x99(?=[a-z]{2}|FF)|(?<=[A-Z])\x99(?=[A-Z\xe1])/g,
  // Ä and Ü, where no word has Ž or š
  /(?<=[BDFGHKLMNPSTW])\x8e(?=[CDFGHLMNRST])|(?<=R)\x8e(?=G)|(?<=[A-Z])\x9a(?=[A-Z])|\x9a(?=ber|BER)/g,
  // ß, where no word has á
  /(?<=[aoA\x94]|\b[FfAa]u|wei)\xe1/g,
  // Ruled lines
  /\xc4{4,}|\xcd{4,}/g,
];
const POLISH = [
  // ł ś ść
  /(?<=[a-zA-Z\xa2\xa9])(?:\x88|\x98\x86?)|[\x88\x98](?=[a-z\xa2\xa5]{2})/g,
  // ę ą ż
  /(?<=[a-zA-Z])\xa9(?=[a-z\xbe\x98])|(?<=[a-z\x88\x9d])\xa5|(?<=\xa9)\xbe|\xbe(?=elb|ebr)/g,
  // Ę Ą Ł ŚĆ Ś
  /(?<=[A-Z])[\xa8\xa4\x9d](?=[A-Z\xbd])|\x97\x8f|(?<![a-zA-Z])\x97(?=cian|CIAN|rub|redn)/g,
];
/** What only CP850 makes sense of: m³, m², Ø12, è, ç and ê. */
const WESTERN = [/(?<=m)[\xfc\xfd]|\x9d ?\d|(?<=[a-z])[\x8a\x87]|\x88(?=tre|te|me)/g];
/** Letters in the Windows code pages, and in DOS mostly pieces of frames, which stand in no word. */
const WINDOWS = [
  /[\xc0-\xff](?=[a-z])|(?<=[A-Z])[\xc0-\xde](?=[A-Z])|(?<=[a-z])[\xb3\xb9\x9c](?=[a-z])|[\xe0-\xff]{3}/g,
];

/** How many characters the patterns match. */
const weight = (text: string, patterns: RegExp[]): number =>
  patterns.reduce((sum, pattern) => sum + (text.match(pattern) ?? []).join('').length, 0);

/** The sample has a character for each byte. */
export function dosEncoding(sample: string): 'cp850' | 'cp852' | undefined {
  const [shared, polish] = [weight(sample, SHARED), weight(sample, POLISH)];
  const rest = [...SHARED, ...POLISH].reduce((text, pattern) => text.replace(pattern, ' '), sample);
  if (shared + polish <= weight(rest, WINDOWS)) return undefined;
  return polish > weight(sample, WESTERN) ? 'cp852' : 'cp850';
}
