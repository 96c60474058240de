/** What someone wants done, whether they typed it or tapped it. Buttons carry these, so they are checked on the way back. */
import { z } from 'zod';
import { changesSchema } from './inputs.js';

const number = z.int().nonnegative().optional();

export const commandSchema = z.discriminatedUnion('do', [
  z.object({
    do: z.enum([
      'show',
      'forget',
      'working',
      'options',
      'sketch',
      'pdf',
      'signOff',
      'status',
      'revisions',
      'undo',
      'goBack',
      'compare',
      'clear',
      'matters',
      'cast',
    ]),
    /** Without it, the design under discussion. */
    design: number,
    /** Or, to clear, a hold's number. */
    revisions: z.array(z.int().nonnegative()).optional(),
  }),
  z.object({ do: z.enum(['help', 'new', 'cancel']) }),
  /** `words` are the asker's own. */
  z.object({ do: z.enum(['history', 'defaults', 'lookUp', 'stock', 'order']), words: z.string(), page: number }),
  /** A topic that was offered for the question in `words`. */
  z.object({ do: z.literal('answer'), topic: z.string(), words: z.string() }),
  z.object({ do: z.literal('change'), changes: changesSchema }),
  /** One of the open question's choices, named by its `say`. */
  z.object({ do: z.literal('choose'), say: z.string() }),
]);

export type Command = z.infer<typeof commandSchema>;
export type DesignCommand = Extract<Command, { revisions?: number[] }>;
