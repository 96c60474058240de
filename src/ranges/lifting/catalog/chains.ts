/** What grade 8 chain slings may lift. */
import { z } from 'zod';
import { figures, lazy, loadTable, type Table } from '../../../core/index.js';

const row = z.strictObject(figures('chain one two four'));

export const chains: () => Table<z.infer<typeof row>> = lazy(() => loadTable('chains/grade-8.csv', row));
