import { type Appointment, appointmentsWhere } from '../accounts/staff/staff.ts';
import type { Database } from '../platform/database/database.ts';
import type { Markings } from '../problems/markings.ts';
import { createCode } from './codes.ts';
import type { Contest, ContestProblem, ContestSettings, Participant } from './contest.ts';
import { eachColumn, fromRow, type Row, SELECT_CONTEST, toParameters } from './contest-rows.ts';
import { isRanked } from './field.ts';
import type { Participants } from './participants.ts';
import { type Earned, earnedByUser } from './results.ts';
import { isWithin, periodOf } from './schedule.ts';

interface Unsettled {
  problemId: number;
  participantId: number;
  createdAt: number;
  verdict: 'JE' | null;
}

/** A to Z, then AA, AB and so on. */
function labelOf(position: number): string {
  const letter = String.fromCharCode(65 + (position % 26));
  return position < 26 ? letter : labelOf(Math.floor(position / 26) - 1) + letter;
}

export class Contests {
  readonly #db: Database;
  readonly #participants: Participants;
  readonly #markings: Markings;

  constructor(db: Database, participants: Participants, markings: Markings) {
    this.#db = db;
    this.#participants = participants;
    this.#markings = markings;
  }

  create(ownerId: number, settings: ContestSettings, problemIds: number[]): number {
    return this.#db.transaction(() => {
      const id = this.#db.insert(
        `INSERT INTO contests (owner_id, join_code, ${eachColumn((column) => column)})
         VALUES (@ownerId, @joinCode, ${eachColumn((_, field) => `@${field}`)})`,
        { ...toParameters(settings), ownerId, joinCode: createCode() },
      );
      this.#setProblems(id, problemIds);
      return id;
    });
  }

  /** Call within a transaction. */
  update(id: number, settings: ContestSettings, problemIds: number[]): void {
    const sql = `UPDATE contests SET ${eachColumn((column, field) => `${column} = @${field}`)} WHERE id = @id`;
    this.#db.run(sql, { ...toParameters(settings), id });
    this.#setProblems(id, problemIds);
  }

  setThawedAt(id: number, thawedAt: number | null): void {
    this.#db.run('UPDATE contests SET thawed_at = ? WHERE id = ?', thawedAt, id);
  }

  delete(id: number): void {
    this.#db.run('DELETE FROM contests WHERE id = ?', id);
  }

  find(id: number): Contest | undefined {
    return this.#where('id = ?', id)[0];
  }

  withCode(code: string): Contest | undefined {
    return this.#where("join_code = ? AND access = 'code'", code)[0];
  }

  /** Newest first. */
  list(): Contest[] {
    return this.#where('true ORDER BY id DESC');
  }

  withProblem(problemId: number): Contest[] {
    return this.#where('id IN (SELECT contest_id FROM contest_problems WHERE problem_id = ?)', problemId);
  }

  /** Those with the problem that had started by then, and that the user or their class is in. */
  enteredBy(userId: number, problemId: number, time: number): Contest[] {
    return this.#where(
      `starts_at <= @time AND id IN (SELECT contest_id FROM contest_problems WHERE problem_id = @problemId)
       AND (EXISTS (SELECT 1 FROM participant_members WHERE user_id = @userId AND contest_id = contests.id)
         OR EXISTS (SELECT 1 FROM class_members WHERE user_id = @userId AND class_id = contests.class_id))`,
      { userId, problemId, time },
    );
  }

  problemsOf(contestId: number): ContestProblem[] {
    const rows = this.#db.all<Pick<ContestProblem, 'id' | 'versionId' | 'slug' | 'title' | 'points'>>(
      `SELECT problems.id, held.version_id AS versionId, slug, title, points FROM contest_problems AS held
       JOIN problems ON problems.id = held.problem_id
       JOIN problem_versions ON problem_versions.id = held.version_id
       WHERE contest_id = ? ORDER BY position`,
      contestId,
    );
    return rows.map((row, position) => {
      const { key, maxScore } = this.#markings.of(row.versionId);
      return { ...row, markingKey: key, maxScore: row.points ?? maxScore, label: labelOf(position) };
    });
  }

  /** By slug. A problem that is not named is worth its own full score. */
  setPoints(contestId: number, points: Record<string, number>): void {
    this.#db.run(
      `UPDATE contest_problems SET points = (
         SELECT value FROM json_each(?) WHERE key = (SELECT slug FROM problems WHERE problems.id = problem_id))
       WHERE contest_id = ?`,
      JSON.stringify(points),
      contestId,
    );
  }

  noteAsCopy(id: number, originalId: number): void {
    const sql =
      'UPDATE contests SET origin_id = (SELECT coalesce(origin_id, id) FROM contests WHERE id = ?) WHERE id = ?';
    this.#db.run(sql, originalId, id);
  }

  /** For a new contest that is a copy, whose owner may not have the problem's current version. */
  holdAsCopied(contestId: number, { id, versionId }: ContestProblem): void {
    const sql = 'UPDATE contest_problems SET version_id = ? WHERE contest_id = ? AND problem_id = ?';
    this.#db.run(sql, versionId, contestId, id);
  }

  /** The exams that the user is in, that have opened, and that close the site to those who are sitting them. */
  closingSiteTo(userId: number): Contest[] {
    const isEntered = 'id IN (SELECT contest_id FROM participant_members WHERE user_id = ?)';
    return this.#where(`${isEntered} AND exam ->> 'closesSite' AND starts_at <= ?`, userId, Date.now());
  }

  /** Undefined if the contest does not have the problem. */
  heldVersion(contestId: number, problemId: number): number | undefined {
    const sql = 'SELECT version_id FROM contest_problems WHERE contest_id = ? AND problem_id = ?';
    return this.#db.count(sql, contestId, problemId) || undefined;
  }

  /** A contest never goes back to an older version. Tells whether it moved. */
  hold(contestId: number, problemId: number, versionId: number): boolean {
    const sql = `UPDATE contest_problems SET version_id = @versionId
      WHERE contest_id = @contestId AND problem_id = @problemId AND version_id < @versionId`;
    return this.#db.run(sql, { contestId, problemId, versionId }) > 0;
  }

  /** How many of the participants' verdicts on a problem come from other tests than the contest holds. */
  countOutdated(contestId: number, { id, markingKey }: ContestProblem): number {
    const tallies = this.#db.all<{ versionId: number; count: number }>(
      `SELECT judgements.version_id AS versionId, count(*) AS count
       FROM submissions INDEXED BY submissions_by_contest JOIN judgements ON judgements.id = judgement_id
       WHERE contest_id = ? AND problem_id = ? AND participant_id IS NOT NULL GROUP BY judgements.version_id`,
      contestId,
      id,
    );
    const outdated = tallies.filter(({ versionId }) => this.#markings.of(versionId).key !== markingKey);
    return outdated.reduce((sum, { count }) => sum + count, 0);
  }

  /** Earliest first. */
  ofClass(classId: number): (Contest & { problems: ContestProblem[] })[] {
    const contests = this.#where('class_id = ? ORDER BY starts_at, id', classId);
    return contests.map((contest) => ({ ...contest, problems: this.problemsOf(contest.id) }));
  }

  /** Call when a class gains or loses students. */
  followClass(classId: number): void {
    for (const contest of this.#where('class_id = ?', classId)) this.#participants.followClass(contest);
  }

  /** By user id and then slug, with no freeze. A team's result goes to each member. */
  resultsOf(contestId: number): Map<number, Map<string, Earned>> {
    const contest = this.find(contestId);
    const problems = this.problemsOf(contestId);
    return contest ? earnedByUser(this.#participants, { contest, problems, withheldFrom: null }) : new Map();
  }

  /** The submissions that count, and either wait for their first verdict or have the judge's own failure. */
  unsettled(contest: Contest): Unsettled[] {
    const columns =
      'problem_id AS problemId, participant_id AS participantId, created_at AS createdAt, verdict';
    const isOurs = 'contest_id = @id AND participant_id IS NOT NULL';
    const candidates = this.#db.all<Unsettled>(
      `SELECT ${columns} FROM submissions INDEXED BY submissions_by_verdict WHERE verdict IS NULL AND ${isOurs}
       UNION ALL
       SELECT ${columns} FROM submissions INDEXED BY submissions_by_verdict WHERE verdict = 'JE' AND ${isOurs}`,
      { id: contest.id },
    );
    return candidates.filter(({ problemId, participantId, createdAt }) => {
      const participant = this.#participants.find(participantId) as Participant;
      const isInTime = isWithin(periodOf(contest, participant), createdAt);
      return isInTime && isRanked(participant) && this.heldVersion(contest.id, problemId) !== undefined;
    });
  }

  someNamesLanguage(id: string): boolean {
    const sql = 'SELECT 1 FROM contests, json_each(contests.languages) AS named WHERE named.value = ?';
    return this.#db.get(sql, id) !== undefined;
  }

  classWithId(classId: number): { ownerId: number; staff: Appointment[]; isArchived: boolean } | undefined {
    const row = this.#db.get<{ ownerId: number; staff: string; archivedAt: number | null }>(
      `SELECT owner_id AS ownerId, archived_at AS archivedAt,
         ${appointmentsWhere('staff.class_id = classes.id')} AS staff FROM classes WHERE id = ?`,
      classId,
    );
    return row && { ownerId: row.ownerId, staff: JSON.parse(row.staff), isArchived: row.archivedAt !== null };
  }

  #where(condition: string, ...parameters: unknown[]): Contest[] {
    return this.#db.all<Row>(`${SELECT_CONTEST} WHERE ${condition}`, ...parameters).map(fromRow);
  }

  /** A problem that stays keeps its version, and a new one comes in its current version. */
  #setProblems(contestId: number, problemIds: number[]): void {
    this.#db.run(
      'DELETE FROM contest_problems WHERE contest_id = ? AND problem_id NOT IN (SELECT value FROM json_each(?))',
      contestId,
      JSON.stringify(problemIds),
    );
    for (const [position, problemId] of problemIds.entries()) {
      const sql = `INSERT INTO contest_problems (contest_id, problem_id, position, version_id)
        SELECT ?, id, ?, version_id FROM problems WHERE id = ?
        ON CONFLICT DO UPDATE SET position = excluded.position`;
      this.#db.run(sql, contestId, position, problemId);
    }
  }
}
