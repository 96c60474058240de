import { crc32, deflateRawSync } from 'node:zlib';
import { plainText } from '../../src/core/reply/plain.js';
import { runSchedule } from '../../src/schedule/index.js';
import type { Defaults, RowResult } from '../../src/schedule/rows/design.js';
import type { ScheduleReply } from '../../src/schedule/run.js';

export const HEADER = 'Mark,Type,Length (mm),Width (mm),Thickness (mm),Qty,Formwork,Beta,Anchors,Notes';
/** Four that pass, a wall that can't be tilted by its anchors, and a slab with no thickness. */
export const PLANT = [
  HEADER,
  'F1,slab,5000,2000,200,10,varnished timber,15,2,',
  'F2,slab,4200,2400,180,5,oiled steel,30,4,spreader',
  'P1,wall,7500,2000,180,4,oiled steel,0,2,tilting table',
  'P2,wall,7500,2000,180,2,oiled steel,0,2,',
  'G1,beam,6000,300,600,7,oiled steel,30,2,25 MPa',
  'F3,slab,5000,2000,,3,oiled steel,15,2,',
].join('\n');
export const PLANT_CELLS = PLANT.split('\n').map((line) => line.split(','));

export type Ran = ScheduleReply & { text: string };

export async function run(content: string | Buffer, defaults: Defaults = {}): Promise<Ran> {
  const reply = await runSchedule({ name: 'plant.csv', bytes: Buffer.from(content), defaults, json: true });
  return { ...reply, text: plainText(reply.doc) };
}

/** The result of a schedule's only row. */
export async function only(content: string | Buffer): Promise<RowResult> {
  const { rows, text } = await run(content);
  if (rows.length !== 1 || !rows[0]) throw new Error(`Expected one row: ${text}`);
  return rows[0];
}

/** `declared` replaces a part's true unpacked size in the headers. */
export function zip(parts: Record<string, string | Buffer>, declared: Record<string, number> = {}): Buffer {
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, raw] = [Buffer.from(path), Buffer.from(text)];
    const data = deflateRawSync(raw, { level: 1 });
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(20, 0);
    shared.writeUInt16LE(8, 4);
    shared.writeUInt32LE(crc32(raw), 10);
    shared.writeUInt32LE(data.length, 14);
    shared.writeUInt32LE(declared[path] ?? raw.length, 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    body.push(Buffer.from('504b0304', 'hex'), shared, name, data);
    directory.push(Buffer.from('504b01021400', 'hex'), shared, place, name);
    offset += 30 + name.length + data.length;
  }
  const end = Buffer.concat([Buffer.from('504b0506', 'hex'), Buffer.alloc(18)]);
  end.writeUInt16LE(Object.keys(parts).length, 8);
  end.writeUInt16LE(Object.keys(parts).length, 10);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...body, ...directory, end]);
}

/** A cell that begins "<c" is taken as its XML. */
export function sheetXml(rows: string[][], after = ''): string {
  const cell = (text: string): string => {
    if (text.startsWith('<c')) return text;
    if (/^\d+(\.\d+)?$/.test(text)) return `<c><v>${text}</v></c>`;
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\f', '_x000C_');
    return `<c t="inlineStr"><is><t>${escaped}</t></is></c>`;
  };
  const body = rows.map((row, i) => `<row r="${i + 1}">${row.map(cell).join('')}</row>`).join('');
  return `<worksheet><sheetData>${body}</sheetData>${after}</worksheet>`;
}

/** A sheet named "Old" is hidden. */
export function workbookParts(sheets: Record<string, string>): Record<string, string> {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) => `<sheet name="${name}" r:id="r${i}"${name === 'Old' ? ' state="hidden"' : ''}/>`,
  );
  const links = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="x/worksheet" Target="worksheets/sheet${i + 1}.xml"/>`,
  );
  return {
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(Object.values(sheets).map((xml, i) => [`xl/worksheets/sheet${i + 1}.xml`, xml])),
  };
}

export const xlsx = (rows: string[][], more: Record<string, string> = {}): Buffer =>
  zip({ ...workbookParts({ Plant: sheetXml(rows) }), ...more });

/** The schedule after these replies in its thread. */
export async function corrected(content: string | Buffer, ...replies: string[]): Promise<Ran> {
  const said = replies.map((text) => ({ text, by: 'planner' }));
  const reply = await runSchedule({ name: 'plant.csv', bytes: Buffer.from(content), defaults: {}, said });
  return { ...reply, text: plainText(reply.doc) };
}

/** A designed row as "S1: 4 × Slab 5 × 2 × 0.2, 50 kN", and any other as its mark and its cause. */
export function told({ mark, quantity, title, answer }: RowResult): string {
  const [, size, weight] = /^(.*) m · .*\((.* kN)\)/.exec(title ?? '') ?? [];
  return size ? `${mark}: ${quantity} × ${size}, ${weight}` : `${mark} is left out: ${answer}`;
}

export const ordered = ({ order }: Ran): string[] => order.map((line) => `${line.quantity} × ${line.designation}`);
