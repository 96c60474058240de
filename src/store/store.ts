import { type Batch, batcher } from './batch.js';
import { Channels } from './channels.js';
import { openDatabase } from './database.js';
import { Designs } from './designs.js';
import { History } from './history.js';
import { Sql } from './sql.js';
import { Terms } from './terms.js';

export interface Store {
  designs: Designs;
  history: History;
  channels: Channels;
  /** Makes several changes all or nothing. */
  together<T>(work: () => T): T;
  batch: Batch;
  close(): void;
}

/** `path` is a file, or ":memory:". */
export function openStore(path: string): Store {
  const db = openDatabase(path);
  const sql = new Sql(db);
  const terms = new Terms(sql);
  return {
    designs: new Designs(sql, terms),
    history: new History(sql, terms),
    channels: new Channels(sql),
    together: (work) => sql.write(work),
    batch: batcher(sql),
    close: () => db.close(),
  };
}
