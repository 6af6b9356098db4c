import { z } from 'zod';
import { classContest, personFields } from '../schemas.ts';

export const grade = z.object({
  score: z.number(),
  /** Null only for a grade that was set by hand where nothing was submitted. */
  submissionId: z.number().nullable(),
  attempts: z.number(),
  late: z.boolean(),
  /** There if staff have set the grade. `earned` is what the submissions would give. */
  byHand: z.object({ isExcused: z.boolean(), reason: z.string(), earned: z.number() }).optional(),
});
export type Grade = z.infer<typeof grade>;

export const gradebook = z.object({
  contests: z.array(classContest),
  /** Of the released assignments. */
  maxTotal: z.number(),
  students: z.array(
    z.object({
      userId: z.number(),
      ...personFields,
      total: z.number(),
      /** Without what they are excused from. */
      maxTotal: z.number(),
      /** One for each contest. */
      subtotals: z.array(z.object({ score: z.number(), maxScore: z.number() })),
      /** One for each problem of each contest, in order. Null where nothing was submitted. */
      grades: z.array(grade.nullable()),
    }),
  ),
});
export type Gradebook = z.infer<typeof gradebook>;

const reasoned = z.object({
  reason: z.string().trim().min(1, 'must not be empty').max(500, 'must have at most 500 characters'),
});

export const gradeRequest = reasoned
  .extend({
    score: z.number('must be a number').min(0, 'must be at least 0').optional(),
    excused: z.boolean().default(false),
  })
  .refine(({ score, excused }) => (score === undefined) === excused, 'Send either score or excused');

export const gradeChange = z.object({
  kind: z.enum(['set', 'excused', 'withdrawn']),
  score: z.number(),
  maxScore: z.number(),
  reason: z.string(),
  by: z.string(),
  createdAt: z.iso.datetime(),
});
export type GradeChangeView = z.infer<typeof gradeChange>;
