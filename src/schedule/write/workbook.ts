/** Sheets to an xlsx file. Rows go to the writing thread a few at a time, so that the main thread is never held up. */
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { oneAtATime } from '../../handover/queue.js';
import { pace } from '../limits.js';
import { settingsOf, titlesOf } from './print.js';
import { type Book, type Message, startWorker } from './worker.js';
import type { Row, Worksheet } from './worksheet.js';

const BATCH = 50;

const bookOf = (sheets: Worksheet[]): Book => ({
  sheets: sheets.map((sheet) => ({
    sheet: sheet.name,
    columns: sheet.widths.map((width) => ({ width })),
    stickyRowsCount: sheet.keyRows,
    stickyColumnsCount: sheet.keyColumns,
    orientation: 'landscape',
    settings: settingsOf(sheet),
  })),
  titles: titlesOf(sheets),
});

async function feed(worker: Worker, sheets: Worksheet[]): Promise<void> {
  const send = (message: Message): void => worker.postMessage(message);
  for (const [sheet, { rows }] of sheets.entries()) {
    const batch: Row[] = [];
    for (const row of rows) {
      if (batch.push(row) === BATCH) send({ sheet, rows: batch.splice(0) });
      await pace();
    }
    send({ sheet, rows: batch });
  }
  send('write');
}

async function write(sheets: Worksheet[]): Promise<Buffer> {
  const worker = startWorker(bookOf(sheets));
  try {
    const [[bytes]] = await Promise.all([once(worker, 'message') as Promise<[Uint8Array]>, feed(worker, sheets)]);
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  } finally {
    await worker.terminate();
  }
}

/** One at a time, since each is held whole while it is written. */
export const workbookOf = oneAtATime(write);
