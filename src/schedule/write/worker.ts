/** The thread in which write-excel-file runs, since it makes a whole workbook without a pause. */
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { SheetOptions } from 'write-excel-file/node';
import type { Element, SheetSettings } from './print.js';
import { FONT, STYLES } from './styles.js';
import type { Row } from './worksheet.js';

export interface Book {
  sheets: (SheetOptions<Buffer> & { settings: SheetSettings })[];
  titles: Element;
}

/** More rows for the sheet at an index. After "write", the thread answers with the file's bytes. */
export type Message = { sheet: number; rows: Row[] } | 'write';

/** Inline, because a worker cannot load TypeScript when the project runs from source. Equal cells share one object. */
const SOURCE = `
const { parentPort, workerData } = require('node:worker_threads');
const { book, styles, font } = workerData;
const writeExcelFile = require(workerData.library);
const xml = require(workerData.utility);

const markup = ({ tag, attributes, content = [] }) =>
  xml.getOpeningTagMarkup(tag, attributes) +
  (typeof content === 'string' ? xml.sanitizeTextContent(content) : content.map(markup).join('')) +
  xml.getClosingTagMarkup(tag);
const transform = {
  'xl/workbook.xml': {
    transform: (text) => xml.replaceElement(text, xml.findElement(text, 'definedNames'), markup(book.titles)),
  },
  'xl/worksheets/sheet{id}.xml': {
    transformElementAttributes: (tag, own, _, { settings }) =>
      settings.attributes[tag] ? { ...own, ...settings.attributes[tag] } : own,
    transform: (text, { settings }) => text.replace(/<worksheet[^>]*>/, (root) => root + markup(settings.first)),
    insert: ({ settings }) => settings.last.map(markup).join(''),
  },
};

const made = new Map(Object.keys(styles).map((style) => [style, new Map()]));
function cellOf({ value, style }) {
  const known = made.get(style);
  if (!known.has(value)) known.set(value, { value, ...styles[style] });
  return known.get(value);
}
function rowOf({ cells, height }) {
  const first = cells.findIndex(Boolean);
  return cells.map((cell, i) => cell && (i === first ? { ...cell, ...styles[cell.style], height } : cellOf(cell)));
}

const sheets = book.sheets.map((options) => ({ ...options, data: [] }));
parentPort.on('message', async (message) => {
  if (message !== 'write') return sheets[message.sheet].data.push(...message.rows.map(rowOf));
  made.clear();
  parentPort.postMessage(await writeExcelFile(sheets, { ...font, features: [{ files: { transform } }] }).toBuffer());
});
`;

/** A small heap is collected sooner. A workbook that outgrows it fails by itself, and the process goes on. */
const HEAP = { maxYoungGenerationSizeMb: 4, maxOldGenerationSizeMb: 256 };

export function startWorker(book: Book): Worker {
  const { resolve } = createRequire(import.meta.url);
  const paths = { library: resolve('write-excel-file/node'), utility: resolve('write-excel-file/utility') };
  return new Worker(SOURCE, {
    eval: true,
    execArgv: [],
    resourceLimits: HEAP,
    workerData: { ...paths, book, styles: STYLES, font: FONT },
  });
}
