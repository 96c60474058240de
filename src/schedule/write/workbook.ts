/** Packs sheets as an xlsx file. Each is compressed as it is made, so that a long one is never held whole. */
import { Zip, ZipDeflate } from 'fflate';
import { pace } from '../limits.js';
import { MAIN, STYLES_XML } from './styles.js';
import { escaped, type Worksheet } from './worksheet.js';

const CHUNK = 64 * 1024;
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

function typesXml(sheets: Worksheet[]): string {
  const part = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}"/>`;
  return [
    `<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    part('workbook.xml', 'sheet.main+xml'),
    part('styles.xml', 'styles+xml'),
    ...sheets.map((_, i) => part(sheetPath(i), 'worksheet+xml')),
    '</Types>',
  ].join('');
}

function relationsXml(targets: { type: string; path: string }[]): string {
  const links = targets.map(
    ({ type, path }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${links.join('')}</Relationships>`;
}

function workbookXml(sheets: Worksheet[]): string {
  const listed = sheets.map(({ name }, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const titles = sheets.map(({ name, titles: ranges }, i) => {
    const formula = ranges.map((range) => `'${name.replaceAll("'", "''")}'!${range}`).join(',');
    return `<definedName name="_xlnm.Print_Titles" localSheetId="${i}">${escaped(formula)}</definedName>`;
  });
  return (
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${listed.join('')}</sheets><definedNames>${titles.join('')}</definedNames></workbook>`
  );
}

export async function workbookOf(sheets: Worksheet[]): Promise<Buffer> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  const add = async (path: string, xml: Iterable<string>): Promise<void> => {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    let pending = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const more of xml) {
      pending += more;
      if (pending.length < CHUNK) continue;
      file.push(Buffer.from(pending));
      pending = '';
      await pace();
    }
    file.push(Buffer.from(pending), true);
  };
  const links = sheets.map((_, i) => ({ type: 'worksheet', path: sheetPath(i) }));

  await add('[Content_Types].xml', [typesXml(sheets)]);
  await add('_rels/.rels', [relationsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]);
  await add('xl/workbook.xml', [workbookXml(sheets)]);
  await add('xl/_rels/workbook.xml.rels', [relationsXml([...links, { type: 'styles', path: 'styles.xml' }])]);
  await add('xl/styles.xml', [STYLES_XML]);
  for (const [i, { xml }] of sheets.entries()) await add(`xl/${sheetPath(i)}`, xml);
  zip.end();
  return Buffer.concat(packed);
}
