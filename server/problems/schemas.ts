import { z } from 'zod';
import { DIFFICULTIES } from '../../judge/problem/index.ts';

export const slugParams = z.object({ slug: z.string() });

export const fileParams = slugParams.extend({
  path: z.array(z.string()).transform((parts) => parts.join('/')),
});

/** Reads the version that this contest holds. */
export const throughContest = z.object({ contest: z.coerce.number().int().optional() });

/** The languages that the reader would like a statement in, the best first: `sv,en-GB`. */
export const wantedLanguages = z
  .string()
  .max(500)
  .default('')
  .transform((list) => list.match(/[^\s,]+/g) ?? []);

/** Why a contest keeps back some help that the problem has. */
export const withholding = z.object({ reason: z.string(), until: z.iso.datetime().nullable() });

/** Counts of the submissions whose verdicts anyone may know, without judge errors. */
const acceptance = z.object({ judged: z.number(), accepted: z.number() });
export type Acceptance = z.infer<typeof acceptance>;

export const problemSummary = z.object({
  /** It never changes. Null for a problem that has never been public. */
  number: z.number().nullable(),
  slug: z.string(),
  title: z.string(),
  difficulty: z.enum(DIFFICULTIES).nullable(),
  tags: z.array(z.string()),
  /** The viewer's own. */
  status: z.enum(['solved', 'attempted', 'untried']),
  solvedBy: z.number(),
  acceptance,
});
export type ProblemSummary = z.infer<typeof problemSummary>;

export const listedProblem = problemSummary.extend({
  /** The lesson that leads to it. */
  lesson: z.object({ slug: z.string(), title: z.string() }).nullable(),
});
export type ListedProblem = z.infer<typeof listedProblem>;

export const languageSummary = z.object({
  id: z.string(),
  name: z.string(),
  extensions: z.array(z.string()),
  /** The usual name of its syntax, such as `python`. */
  grammar: z.string(),
});

export const siteLanguage = languageSummary.extend({
  /** Null until its self-test has ended. */
  available: z.boolean().nullable(),
});
export type SiteLanguage = z.infer<typeof siteLanguage>;

const callable = z.object({
  name: z.string(),
  parameters: z.array(z.object({ name: z.string(), type: z.string() })),
  returns: z.string(),
});

export const problemDetail = problemSummary.extend({
  timeLimitMs: z.number(),
  memoryLimitMb: z.number(),
  origin: z.object({ name: z.string(), url: z.string().optional() }).nullable(),
  /** With `methods`, it is a class's constructor. */
  signature: callable.extend({ methods: z.array(callable).optional() }).nullable(),
  statement: z.array(z.union([z.object({ html: z.string() }), z.object({ sample: z.number() })])),
  /** That of `statement` or `pdf`, such as `sv`. */
  statementLanguage: z.string().nullable(),
  /** The main one is first. */
  statementLanguages: z.array(z.string()),
  samples: z.array(z.object({ input: z.string(), output: z.string() })),
  languages: z.array(
    languageSummary.extend({
      template: z.string(),
      timeLimitMs: z.number(),
      /** Its self-test has not ended. Only with `wait=false`. */
      isPending: z.boolean(),
    }),
  ),
  /** The address of the statement, if it is a PDF. */
  pdf: z.string().nullable(),
  attachments: z.array(z.object({ name: z.string(), url: z.string() })),
  /** An interactive problem's `samples` are dialogues, and Run has its own sample tests. */
  isInteractive: z.boolean(),
  /** As an interactive problem's are, and those of some problems with several passes. */
  samplesAreDialogues: z.boolean(),
  sampleTestCount: z.number(),
  subtasks: z.array(z.object({ name: z.string(), maxScore: z.number(), requires: z.array(z.string()) })),
  canManage: z.boolean(),
  allowEngine: z.boolean(),
  /** The languages in which a run can be replayed step by step. */
  replayLanguages: z.array(z.string()),
  /** Whether the viewer may use Explain, and gets expected output for custom input. */
  allowExplain: z.boolean(),
  explainWithheld: withholding.nullable(),
  /** They are withheld whenever an editorial would be. */
  hasHints: z.boolean(),
  hasEditorial: z.boolean(),
  editorialWithheld: withholding.nullable(),
  /** The contest whose version this is. Null for the problem's current one. */
  contest: z.number().nullable(),
});
export type ProblemDetail = z.infer<typeof problemDetail>;

export const editorial = z.object({
  html: z.string(),
  solutions: z.array(
    z.object({
      name: z.string(),
      language: z.string().optional(),
      isReference: z.boolean(),
      /** It imports a library of the judge's, which a submission may not. */
      needsEngine: z.boolean(),
      source: z.string(),
    }),
  ),
});
export type Editorial = z.infer<typeof editorial>;

export const hints = z.object({ items: z.array(z.object({ html: z.string() })) });
export type Hints = z.infer<typeof hints>;

export const VISIBILITIES = ['draft', 'private', 'public'] as const;

export type Visibility = (typeof VISIBILITIES)[number];
