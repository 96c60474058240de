import { Channels } from './channels.js';
import { openDatabase } from './database.js';
import { Designs } from './designs.js';
import { History } from './history.js';
import { Holds } from './holds.js';
import { Schedules } from './schedules.js';
import { Sql } from './sql.js';

export interface Store {
  designs: Designs;
  holds: Holds;
  history: History;
  channels: Channels;
  schedules: Schedules;
  /** Makes several changes all or nothing. */
  together<T>(work: () => T): T;
  close(): void;
}

/** `path` is a file, or ":memory:". */
export function openStore(path: string): Store {
  const db = openDatabase(path);
  const sql = new Sql(db);
  const holds = new Holds(sql);
  return {
    holds,
    designs: new Designs(sql, holds),
    history: new History(sql),
    channels: new Channels(sql),
    schedules: new Schedules(sql),
    together: (work) => sql.write(work),
    close: () => db.close(),
  };
}
