/** "That 12 is factored already": a load of the design, named by its figure, is put on the other basis. */
import { is } from '../../language/terms.js';
import type { Edit, Mentions } from './mentions.js';

export function basisIn(mentions: Mentions): Edit | undefined {
  const { sheet, words, grammar } = mentions;
  const [figure, other] = words.filter(({ kind, tokens }) => kind === 'amount' && !tokens[0]?.loose);
  const [side] = figure?.sides ?? [];
  const [load, twin] = mentions.held.filter(
    ({ input, value }) =>
      `${input}Ed` in grammar.fields && mentions.fits(input, side?.unit?.dimension) && value === side?.value,
  );
  const bases = sheet.terms.filter((term) => is(term, 'basis'));
  const verdicts = bases.map(
    (term) => is(term, 'design-basis') !== is(sheet.beside(term, -1, 'having', 'determiner'), 'no'),
  );
  const [design] = verdicts;
  const unsure =
    sheet.says('doubting', 'hedge', 'asking', 'or') || words.some(({ text }) => /^(?:if|whether)$/.test(text));
  if (!figure || other || !load || twin || unsure || design === undefined || verdicts.includes(!design))
    return undefined;
  // "Design for 12" gives no basis.
  if (bases.every((term) => term.text === 'design' && term.start < figure.start)) return undefined;
  const key = design ? `${load.input}Ed` : load.input;
  const denials = bases
    .flatMap((term) => sheet.beside(term, -1, 'having', 'determiner') ?? [])
    .filter((term) => is(term, 'no'));
  const said = words.filter((word) => mentions.termsAt(word).some((term) => [...bases, ...denials].includes(term)));
  const names = words.filter((word) => mentions.topicOf(word)?.own.includes(load.input));
  return key === load.key ? undefined : { words: [figure, ...said, ...names], changes: [{ key, value: load.value }] };
}
