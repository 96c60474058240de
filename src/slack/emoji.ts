/** An emoji is never a value: ":wood:" is no timber mould. One that may negate becomes words. */

/** Not the middle of "14:30:00" or "l:5m:w:2m". */
const EMOJI =
  /(?<![a-z\d]):(?:[\w+'-]*[a-z][\w+'-]*|[+-]1|100|1234):|:(?:[a-z][\w+'-]*|[+-]1):(?![a-z\d])|[❌❎🚫⛔👎🛑🙅]/giu;
const NEGATING =
  /[❌❎🚫⛔👎🛑🙅]|^:(?:-1|ng|thumbs_?down|octagonal_sign|heavy_multiplication_x|(?:[\w-]*[_-])?(?:x|no|not|nope|cross|stop|prohibited|forbidden|denied|wrong|fail(?:ed)?)(?:[_-][\w-]*)?):$/iu;

/** What the assistant is given for an emoji that may negate. A plain "no" could turn "cracked :x:" into good news. */
export const MAYBE_NOT = '(no?)';

export function withoutEmoji(text: string): string {
  const plain = text.replace(EMOJI, (emoji) => (NEGATING.test(emoji) ? ` ${MAYBE_NOT} ` : ' '));
  return plain === text ? text : plain.replace(/ {2,}/g, ' ');
}
