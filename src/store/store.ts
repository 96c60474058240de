import { Channels } from './channels.js';
import { openDatabase } from './database.js';
import { Designs } from './designs.js';
import { History } from './history.js';
import { Sql } from './sql.js';

export interface Store {
  designs: Designs;
  history: History;
  channels: Channels;
  /** Makes several changes all or nothing. */
  together<T>(work: () => T): T;
  close(): void;
}

/** `path` is a file, or ":memory:". */
export function openStore(path: string): Store {
  const db = openDatabase(path);
  const sql = new Sql(db);
  return {
    designs: new Designs(sql),
    history: new History(sql),
    channels: new Channels(sql),
    together: (work) => sql.write(work),
    close: () => db.close(),
  };
}
