import { z } from 'zod';
import { pageOf, pageQuery } from '../../platform/http/paging.ts';
import { withholding } from '../../problems/schemas.ts';

export const sharing = z.object({
  state: z.enum(['private', 'shared', 'taken-down']),
  /** Why it cannot be shared now. */
  obstacle: z.string().nullable(),
  /** Whether other solvers would see who wrote it, which they do for a listed account. */
  isNamed: z.boolean(),
});
export type Sharing = z.infer<typeof sharing>;

const sharedSolution = z.object({
  /** The submission's. */
  id: z.number(),
  /** Null for an unlisted account, except to its owner and the problem's staff. */
  username: z.string().nullable(),
  isOwn: z.boolean(),
  language: z.string(),
  timeMs: z.number().nullable(),
  memoryKb: z.number().nullable(),
  source: z.string(),
});
export type SharedSolution = z.infer<typeof sharedSolution>;

export const sharedSolutionPage = pageOf(sharedSolution).extend({
  /** Those in which the viewer can read some. */
  languages: z.array(z.string()),
  withheld: withholding.nullable(),
});
export type SharedSolutionPage = z.infer<typeof sharedSolutionPage>;

export const sharedSolutionQuery = pageQuery.extend({
  problem: z.string(),
  language: z.string().optional(),
  /** Small, because each comes with its source. */
  limit: z.coerce.number().int().min(1).max(20).default(10),
});
