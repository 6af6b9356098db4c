import { z } from 'zod';
import { VERDICTS } from '../../judge/base/index.ts';
import { SLIP_KINDS } from '../../judge/judging/index.ts';
import { MAX_SOURCE_BYTES } from '../../judge/languages/index.ts';
import { pageQuery } from '../platform/http/paging.ts';
import { withholding } from '../problems/schemas.ts';
import { explanation } from './explanation-schemas.ts';

const verdict = z.enum(VERDICTS);
/** Not a closed list: an operator can add a language, and remove one that has been used. */
const language = z.string();
export const sourceLocation = z.object({ line: z.number(), column: z.number() });

export const slips = z
  .array(
    z.object({
      kind: z.enum(SLIP_KINDS),
      line: z.number().nullable(),
      message: z.string(),
      advice: z.string(),
    }),
  )
  .default([]);
export type SlipView = z.infer<typeof slips>[number];

export const sourceForProblem = z.object({
  problem: z.string(),
  contest: z.number().int().optional(),
  language,
  source: z
    .string()
    .refine((text) => Buffer.byteLength(text) <= MAX_SOURCE_BYTES, {
      error: 'must be at most 256 KB',
      params: { status: 413, code: 'too-large' },
    })
    .refine((text) => text.trim() !== '', 'must not be empty'),
});

export type NewSubmission = z.infer<typeof sourceForProblem>;

export const submitHeaders = z.object({
  'idempotency-key': z
    .string()
    .min(1, 'must not be empty')
    .max(200, 'must have at most 200 characters')
    .optional(),
});

export const submissionSummary = z.object({
  id: z.number(),
  status: z.enum(['queued', 'judging', 'done']),
  username: z.string(),
  /** Its author's name in the class, for staff. */
  name: z.string().nullable(),
  problem: z.string(),
  problemTitle: z.string(),
  contest: z.number().nullable(),
  /** Why it earns nothing in the contest that it was, or may have been, meant for. */
  notCounted: z.string().nullable(),
  language,
  createdAt: z.iso.datetime(),
  verdict: verdict.nullable(),
  score: z.number().nullable(),
  /** The largest of any test. */
  timeMs: z.number().nullable(),
  memoryKb: z.number().nullable(),
});
export type SubmissionSummary = z.infer<typeof submissionSummary>;

const testResult = z.object({
  name: z.string(),
  sample: z.boolean(),
  /** The name of its subtask. */
  group: z.string().optional(),
  verdict,
  timeMs: z.number(),
  memoryKb: z.number(),
  message: z.string(),
});
export type TestResultView = z.infer<typeof testResult>;

/** All of a submission but its source, which never changes and so is left out of live events. */
export const submissionState = submissionSummary.extend({
  queuePosition: z.number().nullable(),
  message: z.string(),
  location: sourceLocation.nullable(),
  /** Everyday mistakes that the failure shows. */
  slips,
  tests: z.array(testResult),
  testCount: z.number(),
  maxScore: z.number().nullable(),
  /** Empty unless the problem has subtasks. A subtask that was skipped has no verdict. */
  subtasks: z.array(
    z.object({ name: z.string(), score: z.number(), maxScore: z.number(), verdict: verdict.nullable() }),
  ),
  canExplain: z.boolean(),
  /** Whether its steps can be recorded, which they can in some languages. */
  canReplay: z.boolean(),
  explainWithheld: withholding.nullable(),
  /** Whether the viewer oversees it. */
  isStaff: z.boolean(),
  canRejudge: z.boolean(),
  /** Where the staff of a class find its author's history and grades. */
  studentPage: z.object({ classId: z.number(), userId: z.number() }).nullable(),
  /** Which of its tests the viewer may open. */
  openTests: z.enum(['all', 'samples', 'none']),
});
export type SubmissionState = z.infer<typeof submissionState>;

export const submissionDetail = submissionState.extend({
  source: z.string(),
  /** The last one that was made, if it still holds and the viewer may have it. */
  explanation: explanation.nullable(),
});
export type SubmissionDetail = z.infer<typeof submissionDetail>;

export const submissionQuery = pageQuery.extend({
  problem: z.string().optional(),
  contest: z.coerce.number().int().optional(),
  verdict: verdict.optional(),
});

export const pastJudgement = z.object({
  id: z.number(),
  /** The version of the problem that it was judged against. */
  versionId: z.number(),
  judgedAt: z.iso.datetime(),
  verdict,
  score: z.number(),
  counts: z.boolean(),
});
export type PastJudgementView = z.infer<typeof pastJudgement>;
