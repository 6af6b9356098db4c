import { z } from 'zod';
import { VERDICTS } from '../../../judge/base/index.ts';
import {
  AGGREGATIONS,
  DIFFICULTIES,
  MAX_DESCRIPTION_LENGTH,
  parseSize,
} from '../../../judge/problem/index.ts';
import { languageSummary, VISIBILITIES } from '../schemas.ts';

export const slug = z
  .string()
  .trim()
  .max(60, 'must have at most 60 characters')
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'must be words of a–z and digits, joined by hyphens');

const title = z.string().trim().min(1, 'must not be empty').max(100, 'must have at most 100 characters');
const kind = z.enum(['standard-input', 'function', 'interactive']);
export type ProblemKind = z.infer<typeof kind>;

/** The revision that the editor was looking at. A file that someone has changed since is a conflict. */
export const basedOn = z.object({ revision: z.number().int() });

const statementLanguage = z
  .string()
  .max(35)
  .regex(/^[a-z]{2,}(-[A-Za-z\d]+)*$/, 'must be a code such as sv or pt-BR');

export const translationAction = z.discriminatedUnion('action', [
  z.object({ action: z.literal('set'), language: statementLanguage, title }),
  z.object({ action: z.literal('remove'), language: statementLanguage }),
]);
export type TranslationAction = z.infer<typeof translationAction>;

export const newProblem = z.object({
  slug,
  title,
  kind: kind.default('standard-input'),
  cloneOf: z.string().optional(),
});

export const problemSettings = z.object({
  title,
  tags: z
    .array(z.string().trim().min(1).max(40, 'must each have at most 40 characters'))
    .max(20, 'must be at most 20'),
  difficulty: z.enum(DIFFICULTIES).nullable(),
  timeLimitSeconds: z
    .number('must be a number')
    .min(0.1, 'must be at least 0.1')
    .max(60, 'must be at most 60'),
  memoryLimitMb: z
    .number('must be a number')
    .int()
    .min(16, 'must be at least 16')
    .max(8192, 'must be at most 8192'),
  kind,
  /** For a function problem, as in `solve(n: int): int` or `class Counter { add(n: int): int }`. */
  signature: z.string().max(4000, 'must have at most 4,000 characters'),
  /** `other` leaves flags that these choices cannot express as they are. */
  comparison: z.enum(['tokens', 'case-sensitive', 'exact', 'float', 'checker', 'other']),
  tolerance: z.number('must be a number').min(0, 'must not be negative'),
  allowEngine: z.boolean(),
  allowExplain: z.boolean(),
  /** Whether Explain keeps clear of the hidden tests. Left out, it stays as it is. */
  safeExplain: z.boolean().optional(),
});
export type ProblemSettings = z.infer<typeof problemSettings>;

export const subtask = z.object({
  name: z.string().regex(/^\w[\w.-]{0,39}$/, 'must hold only letters, digits and . _ -'),
  points: z.number('must be a number').min(0, 'must not be negative').max(1_000_000),
  aggregation: z.enum(AGGREGATIONS),
  requires: z.array(z.string()),
});
export type Subtask = z.infer<typeof subtask>;

export const MAX_FILE_BYTES = 64 * 1024 * 1024;
const fileText = z.string().refine((text) => Buffer.byteLength(text) <= MAX_FILE_BYTES, {
  error: 'must be at most 64 MB',
  params: { status: 413, code: 'too-large' },
});

export const fileChange = z.union([
  z.strictObject({ path: z.string(), text: fileText }),
  z.strictObject({ path: z.string(), upload: z.string() }),
  z.strictObject({ path: z.string(), remove: z.literal(true) }),
  /** Gives a program this language's extension. */
  z.strictObject({ path: z.string(), language: z.string() }),
]);
export type FileChange = z.infer<typeof fileChange>;

/** `sample`, `secret`, or `secret/NAME` for a subtask. */
const folder = z
  .string()
  .regex(/^(sample|secret(\/\w[\w.-]*)?)$/, 'must be sample, secret or secret/SUBTASK');

export const inputDescription = z.object({
  description: z
    .string()
    .max(MAX_DESCRIPTION_LENGTH, `must have at most ${MAX_DESCRIPTION_LENGTH} characters`),
});

export const inputPreview = z.object({
  /** Why the description cannot be used. */
  fault: z.string().nullable(),
  constraintsHtml: z.string(),
  /** A small input, unless even the smallest is long. */
  example: z.string().nullable(),
});
export type InputPreview = z.infer<typeof inputPreview>;

export const newTests = z.discriminatedUnion('from', [
  z.object({ from: z.literal('description'), folder }),
  z.object({ from: z.literal('text'), folder, input: fileText, answer: fileText.optional() }),
  z.object({ from: z.literal('uploads'), folder, uploads: z.array(z.string()).min(1).max(2000) }),
  z.object({
    from: z.literal('generator'),
    folder,
    generator: z.string(),
    size: z
      .string()
      .trim()
      .max(30, 'must have at most 30 digits')
      .transform(parseSize)
      .pipe(z.bigint('must be a positive integer, such as 1000 or 2e5')),
    args: z.array(z.string()).default([]),
    count: z
      .number('must be a number')
      .int()
      .min(1, 'must be at least 1')
      .max(100, 'must be at most 100')
      .default(1),
  }),
]);
export type NewTests = z.input<typeof newTests>;

export const testAction = z.discriminatedUnion('action', [
  z.object({ action: z.literal('remove'), tests: z.array(z.string()) }),
  z.object({ action: z.literal('move'), tests: z.array(z.string()), folder }),
  z.object({ action: z.literal('answer'), tests: z.array(z.string()) }),
]);
export type TestAction = z.infer<typeof testAction>;

export const managedProblem = z.object({
  slug: z.string(),
  title: z.string(),
  visibility: z.enum(VISIBILITIES),
  /** Null for a shipped problem, or one imported from the command line. */
  owner: z.string().nullable(),
  hasUnpublishedChanges: z.boolean(),
});
export type ManagedProblem = z.infer<typeof managedProblem>;

export const problemDraft = managedProblem.extend({
  revision: z.number(),
  /** Why this revision cannot be judged against. It is kept all the same. */
  fault: z.string().nullable(),
  /** Null while the settings files cannot be read. */
  settings: problemSettings.extend({ signature: z.string() }).nullable(),
  subtasks: z.array(subtask),
  tests: z.array(z.object({ name: z.string(), inputBytes: z.number(), answerBytes: z.number().nullable() })),
  /** One for each language, and the main one first. */
  statements: z.array(z.object({ language: z.string(), path: z.string(), title: z.string() })),
  /** Everything but the tests. */
  files: z.array(z.object({ path: z.string(), bytes: z.number() })),
  /** The description of the input, or an empty text. */
  input: z.string(),
  generators: z.array(z.string()),
  reference: z.string().nullable(),
  canDelete: z.boolean(),
});
export type ProblemDraft = z.infer<typeof problemDraft>;

export const problemLanguage = languageSummary.extend({
  /** Why it cannot be used for this problem. */
  fault: z.string().nullable(),
  /** The file that holds the author's starter code, or would. */
  starterPath: z.string(),
  hasStarter: z.boolean(),
  /** What a learner's editor starts with. */
  template: z.string(),
});
export type ProblemLanguage = z.infer<typeof problemLanguage>;

const note = z.object({ path: z.string().optional(), message: z.string() });
export type ImportNote = z.infer<typeof note>;

export const savedDraft = problemDraft.extend({ skipped: z.array(note).default([]) });
export type SavedDraft = z.infer<typeof savedDraft>;

export const importPreview = z.object({
  format: z.string(),
  slug: z.string(),
  title: z.string(),
  /** Each a label and a value, such as "Tests" and "12". */
  found: z.array(z.tuple([z.string(), z.string()])),
  changed: z.array(note),
  skipped: z.array(note),
  /** With any of these, the package cannot be imported. */
  blockers: z.array(note),
});
export type ImportPreview = z.infer<typeof importPreview>;

export const exportPreview = importPreview.pick({ changed: true, skipped: true, blockers: true });
export type ExportPreview = z.infer<typeof exportPreview>;

export const importNotes = z.array(note);

const cell = z.object({
  name: z.string(),
  verdict: z.enum(VERDICTS),
  timeMs: z.number(),
  message: z.string(),
});

export const solutionOutcome = z.object({
  path: z.string(),
  verdict: z.enum(VERDICTS),
  score: z.number(),
  slowestMs: z.number(),
  /** With its language's multiplier. */
  limitMs: z.number(),
  /** How it differs from what its folder declares. */
  fault: z.string().nullable(),
});
export type SolutionOutcome = z.infer<typeof solutionOutcome>;

const report = z.object({
  sound: z.boolean(),
  checks: z.array(z.object({ name: z.string(), summary: z.string(), faults: z.array(z.string()) })),
  solutions: z.array(solutionOutcome.extend({ tests: z.array(cell) })),
  suggestedTimeLimitSeconds: z.number().nullable(),
});
export type VerificationReportView = z.infer<typeof report>;

export const verification = z.object({
  status: z.enum(['none', 'running', 'done', 'failed']),
  report: report.optional(),
  error: z.string().optional(),
});
export type Verification = z.infer<typeof verification>;
