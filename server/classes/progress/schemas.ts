import { z } from 'zod';
import { VERDICTS } from '../../../judge/base/index.ts';
import { grade } from '../grades/schemas.ts';
import { classContest, personFields } from '../schemas.ts';

export const STANDINGS = ['stuck', 'not-started', 'working', 'done'] as const;

export const assignmentProgress = z.object({
  problems: z.array(
    z.object({
      label: z.string(),
      title: z.string(),
      tried: z.number(),
      solved: z.number(),
      attempts: z.number(),
    }),
  ),
  /** Those who need help most come first. */
  students: z.array(
    z.object({
      userId: z.number(),
      name: z.string(),
      username: z.string(),
      section: z.string(),
      standing: z.enum(STANDINGS),
      /** One for each problem. Null where nothing was submitted. */
      cells: z.array(
        z
          .object({
            state: z.enum(['solved', 'excused', 'stuck', 'tried']),
            attempts: z.number(),
            submissionId: z.number().nullable(),
          })
          .nullable(),
      ),
    }),
  ),
  /** Each student's latest failure on each unsolved problem, by its cause. The largest group comes first. */
  groups: z.array(
    z.object({
      problem: z.string(),
      kind: z.enum(['mistake', 'error', 'test']),
      verdict: z.enum(VERDICTS),
      title: z.string(),
      members: z.array(z.object({ userId: z.number(), submissionId: z.number() })),
    }),
  ),
});
export type AssignmentProgress = z.infer<typeof assignmentProgress>;

export const studentHistory = z.object({
  userId: z.number(),
  ...personFields,
  /** The assignments that have opened, each problem with the student's submissions, earliest first. */
  assignments: z.array(
    classContest.pick({ id: true, title: true }).extend({
      problems: z.array(
        z.object({
          label: z.string(),
          title: z.string(),
          maxScore: z.number(),
          grade: grade.nullable(),
          attempts: z.array(
            z.object({
              id: z.number(),
              language: z.string(),
              verdict: z.enum(VERDICTS).nullable(),
              createdAt: z.iso.datetime(),
            }),
          ),
        }),
      ),
    }),
  ),
});
export type StudentHistory = z.infer<typeof studentHistory>;

export const ownAssignment = classContest.omit({ problems: true }).extend({
  classId: z.number(),
  className: z.string(),
  /** Null while its problems are kept back. */
  progress: z
    .object({ solved: z.number(), problems: z.number(), score: z.number(), maxScore: z.number() })
    .nullable(),
});
export type OwnAssignment = z.infer<typeof ownAssignment>;
