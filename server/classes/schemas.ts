import { z } from 'zod';
import { filledLine } from '../platform/fields.ts';
import { idParams } from '../platform/http/route.ts';

const shortText = filledLine(100);

export const classRequest = z.object({ name: shortText });
const DAYS_RANGE = 'must be a whole number of days, within ten years';
export const copyRequest = classRequest.extend({
  shiftDays: z.number(DAYS_RANGE).int(DAYS_RANGE).min(-3660, DAYS_RANGE).max(3660, DAYS_RANGE),
});
export const joinRequest = z.object({ code: shortText, name: shortText.optional() });

export const classSummary = z.object({
  id: z.number(),
  name: z.string(),
  isOwner: z.boolean(),
  /** True for its instructors and assistants, and for admins. */
  isStaff: z.boolean(),
  /** False for an assistant. */
  canManage: z.boolean(),
  isArchived: z.boolean(),
  owner: z.string(),
  /** The learning platform whose course it follows. */
  platform: z.string().nullable(),
  /** Null for a student. */
  studentCount: z.number().nullable(),
  /** Null for a student, and while joining is off. */
  joinCode: z.string().nullable(),
  createdAt: z.iso.datetime(),
});
export type ClassSummary = z.infer<typeof classSummary>;

export const personFields = {
  name: z.string(),
  username: z.string(),
  email: z.string(),
  studentId: z.string(),
  section: z.string(),
};

export const studentParams = idParams.extend({ userId: idParams.shape.id });

const FACTOR_RANGE = 'must be from 1 to 5';
export const studentChange = z.strictObject({
  section: z.string().trim().max(200, 'must have at most 200 characters').optional(),
  timeFactor: z.number(FACTOR_RANGE).min(1, FACTOR_RANGE).max(5, FACTOR_RANGE).optional(),
});

export const student = z.object({
  userId: z.number(),
  ...personFields,
  /** False for someone who joined by code, and so gave their own name. */
  isOnRoster: z.boolean(),
  /** True until they have made the account that a roster created their own. */
  isAwaited: z.boolean(),
  hasPassword: z.boolean(),
  /** Whether a link for choosing a password may be mailed to them. */
  canBeInvited: z.boolean(),
  /** Their standing allowance: 1.5 gives half as much time again in each exam. Null for an assistant. */
  timeFactor: z.number().nullable(),
  canResetPassword: z.boolean(),
  /** Why only an admin can. */
  resetRefusal: z.string().nullable(),
});
export type Student = z.infer<typeof student>;

export const credentialSlip = z.object({ name: z.string(), username: z.string(), password: z.string() });
export type CredentialSlip = z.infer<typeof credentialSlip>;

const rosterField = z.enum(['name', 'firstName', 'lastName', 'username', 'email', 'studentId', 'section']);
export type RosterField = z.infer<typeof rosterField>;

/** The column of each field, counted from 0. */
const columnMapping = z.partialRecord(rosterField, z.number().int().min(0, 'must be at least 0'));
export type ColumnMapping = z.infer<typeof columnMapping>;

const chosenAction = z.enum(['create', 'link', 'skip']);
/** `link:USERNAME` links that account or none, whoever has joined since the preview. */
const rosterChoice = z.union(
  [chosenAction, z.templateLiteral(['link:', z.string()])],
  'must be create, link, link:USERNAME or skip',
);
export type RosterChoice = z.infer<typeof rosterChoice>;

export const ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const rosterRequest = z
  .object({
    text: z.string().optional(),
    file: z.object({ name: z.string().max(255), base64: z.base64('must be base64') }).optional(),
    headerLine: z.number().int().min(0, 'must be at least 0').optional(),
    mapping: columnMapping.optional(),
    /** For a file that is neither UTF-8 nor UTF-16. */
    encoding: z.enum(ENCODINGS).optional(),
    /** By line, for the rows that have an `existing` account. */
    choices: z.record(z.string(), rosterChoice).default({}),
    /** New students who have an address get no password, and sign in through the site's provider. */
    viaProvider: z.boolean().default(false),
  })
  .refine(({ text, file }) => (text === undefined) !== (file === undefined), 'Send either text or file');
export type RosterRequest = z.input<typeof rosterRequest>;

const plannedRow = z.object({
  line: z.number(),
  ...personFields,
  /** `add` enrols someone whom this instructor's rosters already know. */
  action: z.enum([...chosenAction.options, 'add', 'update', 'keep', 'error']),
  /** The error, what an update changes, or a reason for care. */
  note: z.string(),
  /** An account that may or may not be this person's, and the username that a new one would get instead. */
  existing: z
    .object({
      username: z.string(),
      isMember: z.boolean(),
      alternative: z.string(),
      isConfirmed: z.boolean().optional(),
    })
    .nullable(),
});
export type PlannedRow = z.infer<typeof plannedRow>;

export const rosterPreview = z.object({
  headerLine: z.number(),
  mapping: columnMapping,
  columns: z.array(z.string()),
  rows: z.array(plannedRow),
  warnings: z.array(z.string()),
  /** Those that the file could be in, each with how some of it reads then. Empty if there is no doubt. */
  encodings: z.array(z.object({ encoding: z.enum(ENCODINGS), sample: z.string() })),
});
export type RosterPreview = z.infer<typeof rosterPreview>;

export const rosterOutcome = z.object({
  rows: z.array(plannedRow),
  credentials: z.array(credentialSlip),
  /** The same for a spreadsheet or a mail merge. */
  credentialsCsv: z.string(),
});
export type RosterOutcome = z.infer<typeof rosterOutcome>;

export const classContest = z.object({
  id: z.number(),
  title: z.string(),
  format: z.string(),
  /** For a student, by their own times: a classmate's extension does not keep it open. */
  phase: z.enum(['upcoming', 'running', 'ended']),
  startsAt: z.iso.datetime(),
  /** With the viewer's own extension. */
  endsAt: z.iso.datetime(),
  isPastDue: z.boolean(),
  isExam: z.boolean(),
  /** Whether it counts in totals: from its start, or for an exam once its last clock has stopped. */
  isReleased: z.boolean(),
  /** For a student, empty until the start. */
  problems: z.array(
    z.object({ label: z.string(), slug: z.string(), title: z.string(), maxScore: z.number() }),
  ),
});
export type ClassContest = z.infer<typeof classContest>;

/** A field that the roster does not give is empty. */
export interface Person {
  name: string;
  email: string;
  studentId: string;
  /** The username as the roster writes it, which may be no valid one here. */
  login: string;
  section: string;
  /** "Last, First", if the roster says which is which. */
  sortName: string;
  canvasId: string;
}
