import type { Priority, Verdict } from '../../judge/base/index.ts';
import type { LanguageId, Source } from '../../judge/languages/index.ts';
import { Store } from '../platform/database/database.ts';

export interface StoredSubmission {
  id: number;
  userId: number;
  username: string;
  problemId: number;
  problem: string;
  problemTitle: string;
  /** The version that its author could read when it arrived. */
  versionId: number;
  contestId: number | null;
  participantId: number | null;
  language: LanguageId;
  createdAt: number;
  judgementId: number | null;
  verdict: Verdict | null;
  score: number | null;
  timeMs: number | null;
  memoryKb: number | null;
}

export interface SubmissionFilter {
  id?: number | undefined;
  /** Only submissions that this person oversees: as an instructor, as an assistant, or as either. */
  overseerId?: number | undefined;
  asInstructor?: 0 | 1 | undefined;
  asAssistant?: 0 | 1 | undefined;
  /** Part of a username, or of a name in the class of the submission's contest. */
  student?: string | undefined;
  userId?: number | undefined;
  problemId?: number | undefined;
  contestId?: number | undefined;
  participantId?: number | undefined;
  verdict?: Verdict | undefined;
  /** Only submissions with a smaller id: the cursor for the next page. */
  before?: number | undefined;
}

const appointedTo = (column: string) => `SELECT ${column} FROM staff
  WHERE staff.user_id = @overseerId AND iif(staff.role = 'assistant', @asAssistant, @asInstructor)`;
const ownedOrAppointed = (table: string, column: string) =>
  `SELECT id FROM ${table} WHERE owner_id = @overseerId AND @asInstructor UNION ${appointedTo(column)}`;

/** The assignments of a deleted class have no staff. */
const OVERSEEN_CONTESTS = `SELECT id FROM contests WHERE (access != 'class' OR class_id IS NOT NULL) AND (
  id IN (${ownedOrAppointed('contests', 'staff.contest_id')})
  OR class_id IN (${ownedOrAppointed('classes', 'staff.class_id')}))`;
const OVERSEEN_PROBLEMS = `SELECT id FROM problems WHERE id IN (${ownedOrAppointed('problems', 'staff.problem_id')})`;

/** The likelihoods steer SQLite to a user's or a contest's index, which is far shorter than a verdict's. */
const CONDITIONS: Record<keyof SubmissionFilter, string> = {
  id: 'submissions.id = @id',
  overseerId: `(submissions.contest_id IN (${OVERSEEN_CONTESTS})
    OR submissions.contest_id IS NULL AND submissions.problem_id IN (${OVERSEEN_PROBLEMS}))`,
  asInstructor: 'true',
  asAssistant: 'true',
  student: `(submissions.user_id IN (SELECT id FROM users WHERE instr(folded(username), folded(@student)))
    OR (submissions.contest_id, submissions.user_id) IN (
      SELECT contests.id, class_members.user_id FROM class_members JOIN contests USING (class_id)
      WHERE instr(folded(class_members.name), folded(@student))))`,
  userId: 'submissions.user_id = @userId',
  problemId: 'likelihood(submissions.problem_id = @problemId, 0.05)',
  contestId: 'submissions.contest_id = @contestId',
  participantId: 'submissions.participant_id = @participantId',
  verdict: 'likelihood(verdict = @verdict, 0.1)',
  before: 'submissions.id < @before',
};

/** A condition on the table `submissions`. The filter itself holds its named parameters. */
export function whereClause(filter: SubmissionFilter): string {
  const used = Object.entries(CONDITIONS).filter(
    ([key]) => filter[key as keyof SubmissionFilter] !== undefined,
  );
  return ['true', ...used.map(([, condition]) => condition)].join(' AND ');
}

/** Takes only a page from each of an instructor's contests and problems, where one condition would sort them all. */
function newestOverseen({ overseerId: _, ...filter }: SubmissionFilter): string {
  const newestOf = (overseen: string, key: 'contestId' | 'problemId', belongs: string) => `
    SELECT newest.id FROM (${overseen}) AS owned CROSS JOIN submissions AS newest
    WHERE ${filter[key] === undefined ? 'true' : `owned.id = @${key}`}
    AND newest.id IN (
      SELECT id FROM submissions WHERE ${belongs} AND ${whereClause(filter)} ORDER BY id DESC LIMIT @limit)`;
  return `submissions.id IN (
    ${newestOf(OVERSEEN_CONTESTS, 'contestId', 'contest_id = owned.id')} UNION ALL
    ${newestOf(OVERSEEN_PROBLEMS, 'problemId', 'likelihood(problem_id = owned.id, 0.05) AND contest_id IS NULL')})`;
}

/** A title is the current one only where that is public: a newer version may be an exam. */
const SELECT_SUBMISSION = `
  SELECT submissions.id, user_id AS userId, username, submissions.problem_id AS problemId, slug AS problem,
         title AS problemTitle, submissions.version_id AS versionId, language, submissions.created_at AS createdAt, judgement_id AS judgementId,
         contest_id AS contestId, participant_id AS participantId, verdict, score, time_ms AS timeMs, memory_kb AS memoryKb
  FROM submissions
  CROSS JOIN users ON users.id = user_id
  CROSS JOIN problems ON problems.id = submissions.problem_id
  CROSS JOIN problem_versions ON problem_versions.id =
    iif(visibility = 'public' AND contest_id IS NULL, problems.version_id, submissions.version_id)`;

export class Submissions extends Store {
  /** Call within the transaction that queues it. */
  add(
    userId: number,
    problemId: number,
    { language, text }: Source,
    admission?: Admission,
    idempotencyKey: string | null = null,
  ): number {
    const {
      arrivedAt = Date.now(),
      contestId = null,
      participantId = null,
      versionId = null,
    } = admission ?? {};
    const id = this.db.insert(
      `INSERT INTO submissions
         (user_id, problem_id, version_id, language, created_at, contest_id, participant_id, idempotency_key)
       SELECT @userId, id, coalesce(@versionId, version_id), @language, @arrivedAt, @contestId, @participantId,
         @idempotencyKey
       FROM problems WHERE id = @problemId`,
      { userId, problemId, versionId, language, arrivedAt, contestId, participantId, idempotencyKey },
    );
    this.db.run('INSERT INTO sources (submission_id, text) VALUES (?, ?)', id, text);
    return id;
  }

  find(id: number): StoredSubmission | undefined {
    return this.db.get(`${SELECT_SUBMISSION} WHERE submissions.id = ?`, id);
  }

  withIdempotencyKey(userId: number, key: string): StoredSubmission | undefined {
    return this.db.get(`${SELECT_SUBMISSION} WHERE user_id = ? AND idempotency_key = ?`, userId, key);
  }

  /** Newest first. */
  list(filter: SubmissionFilter, limit: number): StoredSubmission[] {
    const where = filter.overseerId === undefined ? whereClause(filter) : newestOverseen(filter);
    return this.db.all(`${SELECT_SUBMISSION} WHERE ${where} ORDER BY submissions.id DESC LIMIT @limit`, {
      ...filter,
      limit,
    });
  }

  languagesIn(contestId: number): LanguageId[] {
    const sql = 'SELECT DISTINCT language FROM submissions WHERE contest_id = ? ORDER BY language';
    return this.db.all<{ language: LanguageId }>(sql, contestId).map(({ language }) => language);
  }

  source({ id, language }: StoredSubmission): Source {
    const { text } = this.db.get('SELECT text FROM sources WHERE submission_id = ?', id) as { text: string };
    return { language, text };
  }
}

export interface Admission {
  arrivedAt: number;
  contestId: number | null;
  participantId: number | null;
  versionId: number;
  priority: Priority;
}
