import { z } from 'zod';
import { VERDICTS } from '../../judge/verdict.ts';

/** The submissions that match all of the given fields. */
export const rejudgeScope = z
  .strictObject({
    problem: z.string().optional(),
    contest: z.number().int().optional(),
    username: z.string().trim().optional(),
    submission: z.number().int().optional(),
    verdict: z.enum(VERDICTS).optional(),
  })
  .refine(
    (scope) => Object.keys(scope).length > 0,
    'Name a problem, a contest, a user, a submission or a verdict',
  );
export type RejudgeScope = z.infer<typeof rejudgeScope>;

export const rejudge = z.object({
  id: z.number(),
  username: z.string(),
  createdAt: z.iso.datetime(),
  scope: z.string(),
  /** A rejudge is `ready` once all its submissions are judged. Nothing counts until it is applied. */
  status: z.enum(['judging', 'ready', 'applied', 'discarded']),
  total: z.number(),
  judged: z.number(),
});
export type Rejudge = z.infer<typeof rejudge>;

const change = z.object({
  submissionId: z.number(),
  username: z.string(),
  problem: z.string(),
  oldVerdict: z.enum(VERDICTS).nullable(),
  oldScore: z.number().nullable(),
  newVerdict: z.enum(VERDICTS),
  newScore: z.number(),
});
export type VerdictChange = z.infer<typeof change>;

export const rejudgeDetail = rejudge.extend({
  changeCount: z.number(),
  /** The first of them, by submission. */
  changes: z.array(change),
  /** Submissions on which the judge failed. They keep their verdicts. */
  failures: z.number(),
});
export type RejudgeDetail = z.infer<typeof rejudgeDetail>;
