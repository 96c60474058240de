import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { cellsIn, sheetsIn } from './support.js';

describe.each(['\t', ',', ';'])('feet and inches between %j', (separator) => {
  const ROWS = [
    ['Length', 'Mark', 'Type', 'Width', 'Notes', 'Thickness'],
    [`14' - 2 1/2"`, 'A1', '8" slab', `7' - 0"`, '', `0' - 8"`],
    [`9' - 6½"`, 'A2', 'beam 12" x 24"', `1'`, 'none', '24"'],
  ];
  const doubled = (cell: string): string => cell.replaceAll('"', '""');
  it.each<[string, (cell: string) => string]>([
    ['bare in bare cells', (cell) => cell],
    ['doubled in bare cells', doubled],
    ['bare in quoted cells', (cell) => `"${cell}"`],
    ['doubled in quoted cells', (cell) => `"${doubled(cell)}"`],
    ['bare, in the only cells that are quoted', (cell) => (cell.includes('"') ? `"${cell}"` : cell)],
  ])('come through with their signs %s', async (_, written) => {
    const text = ROWS.map((row) => row.map(written).join(separator)).join('\r\n');
    expect(await cellsIn(text)).toEqual(ROWS);
    expect(await cellsIn(iconv.encode(`${text}\r\n`, 'utf-16le', { addBOM: true }))).toEqual(ROWS);
  });

  it('leave a proper cell whole, though a separator or a new line follows its inch sign', async () => {
    const text = `Mark${separator}Request\nA1${separator}"slab 8""${separator} 9""\nspreader"`;
    expect((await cellsIn(text))[1]).toEqual(['A1', `slab 8"${separator} 9"\nspreader`]);
  });
});

describe('code pages', () => {
  const read = async (words: string, encoding: string): Promise<unknown> =>
    (await cellsIn(iconv.encode(`Mark;Type;Size\nA1;${words};5`, encoding)))[1]?.[1];

  it.each([
    ...['Ilość', 'Długość', 'płyta', 'PŁYTA', 'ILOŚĆ', 'materiał', 'ściana', 'część', 'wysokość', 'sieć', 'wnęka'],
    ...['piętro', 'ciężar', 'CIĘŻAR', 'PÓŁKA', 'słup', 'młot', 'żelbet', 'podciąg', 'rdzeń', 'pręt 4 szt', 'Łącznie'],
    ...['Lăţime', 'Înălţime', 'placă', 'PLACĂ', 'grindă', 'Bucăţi', 'planşeu', 'şarpantă', 'Şef', 'oraş', 'poziţie'],
    ...['Šířka', 'stěna', 'Počet'],
  ])('reads “%s” in Windows-1250', async (words) => {
    expect(await read(words, 'windows-1250')).toBe(words);
  });

  it.each([
    ...[
      'Länge',
      'Stück',
      'Größe',
      'Höhe',
      'geïsoleerd',
      'één',
      'm³',
      'Volumen [m³]',
      'Fläche m²',
      'kg/m³',
      'M³',
      'ft³',
    ],
    ...['m³ each', '£40', '£k', '30ºC', 'Nº 4', 'Ø12', 'betão', 'año', 'længde', 'bjælke', 'fenêtre', 'arrêt', 'nœud'],
    ...['pièce', 'à côté', 'resistência', 'épaisseur', 'quantità', 'højde'],
  ])('reads “%s” in Windows-1252', async (words) => {
    expect(await read(words, 'windows-1252')).toBe(words);
  });

  it.each([
    ...['Länge', 'Stütze', 'Höhe', 'Größe', 'Maß', 'Außenwand', 'Öffnung', 'Überzug', 'LÄNGE', 'STÜTZE', 'TRÄGER'],
    ...['HÖHE', 'Fläche m²', 'Stück Ø12 m³ 30°', 'béton fenêtre', '──────'],
  ])('reads “%s” in CP850', async (words) => {
    expect(await read(words, 'cp850')).toBe(words);
  });

  it.each([
    ...['Długość', 'Ilość', 'płyta', 'ściana', 'Ściana', 'ciężar', 'pręt', 'podciąg', 'żelbet', 'Łącznie', 'półka'],
    ...['PŁYTA', 'ILOŚĆ', 'CIĘŻAR', 'DŁUGOŚĆ', 'słup końcowy, wysokość'],
  ])('reads “%s” in CP852', async (words) => {
    expect(await read(words, 'cp852')).toBe(words);
  });

  it.each([
    ...['„Wand“', '“slab” 8”x4”', 'Halfen™', '©Acme', 'Type†', 'wall—left', '¾in', '50¢', 'está', 'it’s…'].map(
      (words) => [words, 'windows-1252'],
    ),
    ['Länge„innen“ Stütze', 'windows-1252'],
    ...['Šířka DRŽÁK', 'Šířka výška', 'PODCIĄG', 'veľkosť'].map((words) => [words, 'windows-1250']),
    ['Длина плиты', 'windows-1251'],
  ])('does not take “%s” in %s for DOS', async (words, encoding) => {
    expect(await read(words, encoding)).toBe(words);
  });

  it.each([
    ['Länge', 'cp850', 'Western European (cp850)'],
    ['Długość', 'cp852', 'Central European (cp852)'],
  ])('names its guess for “%s” in %s', async (word, encoding, guess) => {
    expect((await sheetsIn(iconv.encode(`Mark;${word}\nA1;5`, encoding)))[0]?.note).toContain(guess);
  });

  it('finds the first such letter far down a file', async () => {
    const text = `Mark;Type;Size\n${'A1;slab;5x2x0.2\n'.repeat(5000)}A2;płyta;5`;
    expect((await cellsIn(iconv.encode(text, 'windows-1250'))).at(-1)).toEqual(['A2', 'płyta', '5']);
  });
});
