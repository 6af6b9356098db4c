import { z } from 'zod';
import { VERDICTS } from '../../../judge/base/index.ts';

/** The submissions that match all of the given fields. */
export const rejudgeScope = z
  .strictObject({
    problem: z.string().optional(),
    contest: z.number().int().optional(),
    username: z.string().trim().optional(),
    submission: z.number().int().optional(),
    verdict: z.enum(VERDICTS).optional(),
    /** Judges against the versions that contests hold, even where a newer one is published. */
    keepVersion: z.boolean().optional(),
  })
  .refine(
    ({ keepVersion: _, ...scope }) => Object.keys(scope).length > 0,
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
  /** In the class of its contest. */
  name: z.string().nullable(),
  problem: z.string(),
  oldVerdict: z.enum(VERDICTS).nullable(),
  oldScore: z.number().nullable(),
  newVerdict: z.enum(VERDICTS),
  newScore: z.number(),
});
export type VerdictChange = z.infer<typeof change>;

export const rejudgeDetail = rejudge.extend({
  contests: z.array(
    z.object({
      contestId: z.number(),
      title: z.string(),
      problem: z.string(),
      /**
       * Applying `moves` a contest to the newest version, or it `keeps` its own. It must if the new text is `reserved`
       * for another contest. An ended one that the rejudge does not name is `left-out`, but for its judge errors.
       */
      effect: z.enum(['moves', 'keeps', 'reserved', 'left-out']),
    }),
  ),
  changeCount: z.number(),
  /** The first of them, by submission. */
  changes: z.array(change),
  /** Submissions on which the judge failed. They keep their verdicts. */
  failures: z.number(),
});
export type RejudgeDetail = z.infer<typeof rejudgeDetail>;
