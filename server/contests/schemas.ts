import { z } from 'zod';
import { wholeNumber } from '../platform/fields.ts';
import { ACCESS_KINDS, AFTER_END_CHOICES } from './contest.ts';
import { isAddressRange } from './room.ts';
import { boardCell, boardProblem } from './scoreboard/schemas.ts';
import { FORMAT_IDS } from './standings.ts';

export const MAX_MINUTES = 366 * 24 * 60;

const instant = z.iso.datetime();
const format = z.enum(FORMAT_IDS);
const access = z.enum(ACCESS_KINDS);
const afterEnd = z.enum(AFTER_END_CHOICES);
const phase = z.enum(['upcoming', 'running', 'ended']);
const languages = z.array(z.string());

function text(max: number) {
  return z
    .string()
    .trim()
    .max(max, `must have at most ${max.toLocaleString('en')} characters`);
}

function filledText(max: number) {
  return text(max).min(1, 'must not be empty');
}

const medalCount = wholeNumber(0, 1000);
export const affiliation = text(200);
export const categories = z
  .array(filledText(200))
  .max(20, 'must name at most 20')
  .transform((names) => [...new Set(names)]);

const TIME_FORM = 'must be a date and time such as 2030-03-31T09:00';
const time = z
  .union(
    [z.iso.datetime({ local: true, offset: true }), z.iso.datetime({ offset: true, precision: -1 })],
    TIME_FORM,
  )
  .refine((value) => value.startsWith('2'), 'must be in a year from 2000 to 2999');

const POINTS_RANGE = 'must be above 0, at most 100,000, and have at most two decimals';
const points = z
  .number(POINTS_RANGE)
  .positive(POINTS_RANGE)
  .max(100_000, POINTS_RANGE)
  .multipleOf(0.01, POINTS_RANGE);

const addressRange = text(60).refine(isAddressRange, {
  error: ({ input }) => `"${input}" is neither an address nor a range such as 10.1.2.0/24`,
});

const exam = z.strictObject({
  /** How long each student has once they start their own clock. Null for one clock for everybody. */
  minutes: wholeNumber(1, MAX_MINUTES).nullable().default(null),
  addresses: z.array(addressRange).max(200, 'must name at most 200').default([]),
  closesSite: z.boolean().default(false),
});

/** What an instructor fills in. Reading a contest's settings and posting them again clones it. */
export const contestForm = z.strictObject({
  title: filledText(120),
  /** Markdown. */
  description: text(20_000).default(''),
  format: format.default('icpc'),
  problems: z.array(z.string()).min(1, 'must name at least one').max(100, 'must name at most 100'),
  timeZone: z.string().default('UTC'),
  start: time,
  /** Give either this or `end`. */
  durationMinutes: wholeNumber(1, MAX_MINUTES).optional(),
  end: time.optional(),
  /** Which is meant by a time that the clocks show twice. */
  ifRepeated: z.enum(['earlier', 'later']).optional(),
  /** Before the end. */
  freezeMinutes: wholeNumber(0, MAX_MINUTES).default(0),
  access: access.default('public'),
  classId: z.number().int().nullable().default(null),
  teamSize: wholeNumber(1, 20).default(1),
  /** Null allows all, and any that is added later. */
  languages: languages
    .min(1, 'must name at least one')
    .max(100, 'must name at most 100')
    .nullable()
    .default(null),
  allowExplain: z.boolean().default(false),
  allowEditorials: z.boolean().default(false),
  /** On unless it is homework, or for a class. */
  showScoreboard: z.boolean().optional(),
  /** Who can read the problems after the end. These two start open, and stay as they are if left out. */
  problemsAfterEnd: afterEnd.optional(),
  editorialsAfterEnd: z.boolean().optional(),
  penaltyMinutes: wholeNumber(0, 1000).default(20),
  /** How many ranks get each. They start at 0, and stay as they are if left out. */
  medals: z.strictObject({ gold: medalCount, silver: medalCount, bronze: medalCount }).optional(),
  lateDays: wholeNumber(0, 366).default(0),
  latePenaltyPercent: z.number().min(0, 'must be from 0 to 100').max(100, 'must be from 0 to 100').default(0),
  /** By slug, for the problems that are not worth their own full score. These four stay as they are if left out. */
  points: z.record(z.string(), points).optional(),
  maxAttempts: wholeNumber(1, 1000).nullable().optional(),
  releaseTests: z.boolean().optional(),
  exam: exam.nullable().optional(),
});
export type ContestForm = z.infer<typeof contestForm>;

export const extension = z.object({ minutes: wholeNumber(1, MAX_MINUTES) });

export const contestSummary = z.object({
  id: z.number(),
  title: z.string(),
  format,
  access,
  /** It is running until the last participant's time is up. */
  phase,
  startsAt: instant,
  endsAt: instant,
  isStaff: z.boolean(),
  /** False for an assistant. */
  canManage: z.boolean(),
  isExam: z.boolean(),
  /** Whether the viewer's own clock is running. */
  isCompeting: z.boolean(),
});
export type ContestSummary = z.infer<typeof contestSummary>;

export const participant = z.object({
  id: z.number(),
  name: z.string(),
  members: z.array(z.string()),
  /** What the class calls its members, for staff. */
  realNames: z.array(z.string()),
  /** When they started their own clock in an exam. */
  startedAt: instant.nullable(),
  /** What a standing allowance adds to `extraMinutes`. */
  allowanceMinutes: z.number(),
  affiliation: z.string(),
  categories: z.array(z.string()),
  extraMinutes: z.number(),
  disqualified: z.boolean(),
  virtual: z.boolean(),
});
export type ParticipantView = z.infer<typeof participant>;

export const participantChange = z.strictObject({
  extraMinutes: wholeNumber(0, MAX_MINUTES).optional(),
  disqualified: z.boolean().optional(),
  affiliation: affiliation.optional(),
  categories: categories.optional(),
});

export const newParticipant = z.strictObject({
  username: filledText(200),
  extraMinutes: wholeNumber(0, MAX_MINUTES).default(0),
});

export const teamChoice = z.object({ teamName: text(60).optional() });
export const joinByCode = teamChoice.extend({ code: filledText(40) });

export const contestDetail = contestSummary.extend({
  /** The server's clock, for countdowns. */
  now: instant,
  descriptionHtml: z.string(),
  classId: z.number().nullable(),
  /** The viewer's own times, with any extra time. Homework is late from `endsAt` until `closesAt`. */
  period: z.object({ startsAt: instant, endsAt: instant, closesAt: instant }),
  /** When the last participant's time is up. */
  closesAt: instant,
  freezesAt: instant.nullable(),
  isFrozen: z.boolean(),
  teamSize: z.number(),
  languages: languages.nullable(),
  penaltyMinutes: z.number(),
  lateDays: z.number(),
  latePenaltyPercent: z.number(),
  /** Empty before the start, except for staff. `result` is the viewer's own, and is never frozen. */
  problems: z.array(
    boardProblem.extend({
      result: boardCell.nullable(),
      attemptsLeft: z.number().nullable(),
      /** The viewer's grade, if staff have set it. */
      byHand: z.object({ score: z.number(), isExcused: z.boolean(), reason: z.string() }).nullable(),
    }),
  ),
  maxAttempts: z.number().nullable(),
  releaseTests: z.boolean(),
  exam: z
    .object({
      /** On the viewer's own clock, with any extra time. */
      minutes: z.number().nullable(),
      closesSite: z.boolean(),
      /** Whether the viewer has a clock of their own that they have yet to start. */
      awaitsStart: z.boolean(),
      /** The viewer's address, if the exam cannot be sat from there. */
      outsideAddress: z.string().nullable(),
    })
    .nullable(),
  participant: participant.extend({ teamCode: z.string().nullable(), canLeave: z.boolean() }).nullable(),
  /** For staff only. */
  joinCode: z.string().nullable(),
  hasScoreboard: z.boolean(),
  problemsAfterEnd: afterEnd,
  canReadProblems: z.boolean(),
  canJoin: z.boolean(),
  canSitVirtually: z.boolean(),
});
export type ContestDetail = z.infer<typeof contestDetail>;

export const heldProblem = boardProblem.extend({
  versionId: z.number(),
  hasNewerVersion: z.boolean(),
  /** Verdicts against other tests, limits or points than the contest now holds. */
  outdatedVerdicts: z.number(),
  judgeErrors: z.number(),
  /** False if none of the contest's languages can be used for it on this site. */
  hasLanguage: z.boolean(),
});
export type HeldProblem = z.infer<typeof heldProblem>;

const publishingEffect = z.enum(['follows', 'offered', 'keeps']);
export type PublishingEffect = z.infer<typeof publishingEffect>;

const problemUse = z.object({
  /** Null for one that the viewer may not know by name. */
  contest: z.object({ id: z.number(), title: z.string(), startsAt: instant }).nullable(),
  phase,
  /** For the problem's staff: what publishing its latest revision would do. */
  ifPublished: z.object({ private: publishingEffect, public: publishingEffect }).nullable(),
});
export type ProblemUse = z.infer<typeof problemUse>;

export const problemUses = z.object({
  isPublic: z.boolean(),
  wasPublic: z.boolean(),
  items: z.array(problemUse),
});
export type ProblemUses = z.infer<typeof problemUses>;

/** An announcement has an answer and no question. */
export const clarification = z.object({
  id: z.number(),
  /** A problem's label. */
  problem: z.string().nullable(),
  /** For staff and for those who asked. */
  askedBy: z.string().nullable(),
  /** What the class calls them, for staff. */
  askedByName: z.string().nullable(),
  question: z.string().nullable(),
  createdAt: instant,
  answer: z.string().nullable(),
  answeredAt: instant.nullable(),
  isPublic: z.boolean(),
});
export type ClarificationView = z.infer<typeof clarification>;

/** `problem` is a label. */
export const newMessage = z.object({ text: filledText(4000), problem: z.string().optional() });
export const newAnswer = z.object({ text: filledText(4000), isPublic: z.boolean().default(false) });
