import { z } from 'zod';
import { problemSummary } from '../../problems/schemas.ts';

export const leaderboard = z.object({
  items: z.array(
    z.object({ rank: z.number(), username: z.string(), solved: z.number(), lastSolvedAt: z.iso.datetime() }),
  ),
  pageCount: z.number(),
});
export type Leaderboard = z.infer<typeof leaderboard>;

export const profile = z.object({
  username: z.string(),
  joinedAt: z.iso.datetime(),
  isListed: z.boolean(),
  /** Null for a user who is not on the leaderboard. */
  rank: z.number().nullable(),
  /** Every public problem, with this user's status outside private contests. */
  problems: z.array(problemSummary.omit({ solvedBy: true, acceptance: true })),
  /** The past year's days with a submission, in the time zone that was asked for. */
  activity: z.array(z.object({ day: z.iso.date(), submissions: z.number() })),
});
export type Profile = z.infer<typeof profile>;

export const timeComparison = z.object({
  timeMs: z.number(),
  /** How many others have solved the problem, and how many of their best times are slower than this one. */
  others: z.number(),
  slower: z.number(),
  /** How many are the same as this one. */
  tied: z.number(),
  binWidthMs: z.number(),
  /** How many of their best times fall in each bin, from 0 ms up. */
  bins: z.array(z.number()),
});
export type TimeComparison = z.infer<typeof timeComparison>;
