import type { Verdict } from '../../judge/base/index.ts';
import type { LanguageId } from '../../judge/languages/index.ts';
import type { Database } from '../platform/database/database.ts';
import type { Marking, Markings } from '../problems/markings.ts';
import type { ContestChanges } from './changes.ts';
import { createCode } from './codes.ts';
import type { Contest, Member, Participant } from './contest.ts';
import { isJoinable } from './schedule.ts';

export interface ContestSubmission {
  id: number;
  problemId: number;
  language: LanguageId;
  createdAt: number;
  judgementId: number | null;
  verdict: Verdict | null;
  score: number | null;
  groupScores: string | null;
  /** Of the version that gave the verdict. */
  judgedBy: Marking | undefined;
}

const SELECT_PARTICIPANT = `
  SELECT id, participants.contest_id AS contestId, name, team_code AS teamCode, extra_minutes AS extraMinutes,
         extra_percent AS extraPercent, started_at AS startedAt,
         disqualified, virtual_starts_at AS virtualStartsAt, affiliation, categories, imported_id AS importedId, label
  FROM participants`;

type Row = Omit<Participant, 'categories'> & { categories: string };

/** Who takes part in each contest. */
export class Participants {
  readonly #db: Database;
  readonly #changes: ContestChanges;
  readonly #markings: Markings;

  constructor(db: Database, changes: ContestChanges, markings: Markings) {
    this.#db = db;
    this.#changes = changes;
    this.#markings = markings;
  }

  find(id: number): Participant | undefined {
    return this.#where('id = ?', id)[0];
  }

  withCode(teamCode: string): Participant | undefined {
    return this.#where('team_code = ?', teamCode)[0];
  }

  /** Someone who missed the contest and then sat it virtually has two. This is the later. */
  ofUser(contestId: number, userId: number): Participant | undefined {
    const latest = 'SELECT max(participant_id) FROM participant_members WHERE user_id = ? AND contest_id = ?';
    return this.#where(`id = (${latest})`, userId, contestId)[0];
  }

  /** The one whose work is graded, even if they have since sat the contest virtually. */
  rankedOfUser(contestId: number, userId: number): Participant | undefined {
    const theirs = 'SELECT participant_id FROM participant_members WHERE user_id = ? AND contest_id = ?';
    return this.#where(`id IN (${theirs}) AND virtual_starts_at IS NULL`, userId, contestId)[0];
  }

  list(contestId: number): Participant[] {
    return this.#where('contest_id = ? ORDER BY id', contestId);
  }

  idsOf(contestId: number): number[] {
    const sql = 'SELECT id FROM participants WHERE contest_id = ? ORDER BY id';
    return this.#db.all<{ id: number }>(sql, contestId).map(({ id }) => id);
  }

  /** The affiliations and categories that are on the scoreboard. */
  setsIn(contestId: number): { affiliations: string[]; categories: string[] } {
    const isRanked = 'contest_id = ? AND NOT disqualified AND virtual_starts_at IS NULL';
    const namesFrom = (select: string) =>
      this.#db
        .all<{ text: string }>(`${select} WHERE ${isRanked} AND text != '' ORDER BY text`, contestId)
        .map(({ text }) => text);
    return {
      affiliations: namesFrom('SELECT DISTINCT affiliation AS text FROM participants'),
      categories: namesFrom('SELECT DISTINCT value AS text FROM participants, json_each(categories)'),
    };
  }

  largestTeam(contestId: number): number {
    return this.#db.count(
      `SELECT max((SELECT count(*) FROM participant_members WHERE participant_id = participants.id))
       FROM participants WHERE contest_id = ?`,
      contestId,
    );
  }

  membersOf(participantId: number): Member[] {
    return this.#db.all(
      `SELECT users.id, username, joined_at AS joinedAt FROM participant_members JOIN users ON users.id = user_id
       WHERE participant_id = ? ORDER BY username`,
      participantId,
    );
  }

  /** In order of arrival, whether they count or not. */
  submissionsOf(participantId: number): ContestSubmission[] {
    const rows = this.#db.all<ContestSubmission & { versionId: number | null }>(
      `SELECT id, problem_id AS problemId, language, created_at AS createdAt, judgement_id AS judgementId,
         verdict, score, group_scores AS groupScores,
         (SELECT version_id FROM judgements WHERE id = judgement_id) AS versionId
       FROM submissions WHERE participant_id = ? ORDER BY id`,
      participantId,
    );
    for (const row of rows)
      row.judgedBy = row.versionId === null ? undefined : this.#markings.of(row.versionId);
    return rows;
  }

  isInClass(classId: number | null, userId: number): boolean {
    const sql = 'SELECT count(*) FROM class_members WHERE class_id = ? AND user_id = ?';
    return this.#db.count(sql, classId, userId) > 0;
  }

  nameInClass(classId: number | null, userId: number): string | undefined {
    const sql = 'SELECT name FROM class_members WHERE class_id = ? AND user_id = ?';
    return this.#db.get<{ name: string }>(sql, classId, userId)?.name;
  }

  isNameTaken(contestId: number, name: string): boolean {
    const sql = 'SELECT count(*) FROM participants WHERE contest_id = ? AND name = ? COLLATE NOCASE';
    return this.#db.count(sql, contestId, name) > 0;
  }

  add(contestId: number, userId: number, name: string, virtualStartsAt: number | null = null): Participant {
    return this.#db.transaction(() => {
      const id = this.#db.insert(
        `INSERT INTO participants (contest_id, name, team_code, virtual_starts_at, extra_percent)
         VALUES (@contestId, @name, @code, @virtualStartsAt, coalesce((
           SELECT extra_percent FROM class_members JOIN contests USING (class_id)
           WHERE contests.id = @contestId AND user_id = @userId), 0))`,
        { contestId, userId, name, code: createCode(), virtualStartsAt },
      );
      const participant = this.find(id) as Participant;
      this.addMember(participant, userId);
      return participant;
    });
  }

  addMember({ id, contestId }: Participant, userId: number, joinedAt = 0): void {
    const sql =
      'INSERT INTO participant_members (participant_id, contest_id, user_id, joined_at) VALUES (?, ?, ?, ?)';
    this.#db.run(sql, id, contestId, userId, joinedAt);
    this.#changes.touch({ contestId, participantId: id });
  }

  /** Gives a participant what the user sent to the contest while they had none. */
  adoptStrays({ id, contestId }: Participant, userId: number): void {
    const sql =
      'UPDATE submissions SET participant_id = ? WHERE user_id = ? AND contest_id = ? AND participant_id IS NULL';
    this.#db.run(sql, id, userId, contestId);
    this.#changes.touch({ contestId, participantId: id });
  }

  /** Hands over submissions and questions. */
  handOver(from: Participant, to: Participant): void {
    for (const table of ['submissions', 'clarifications'])
      this.#db.run(`UPDATE ${table} SET participant_id = ? WHERE participant_id = ?`, to.id, from.id);
    for (const { id, contestId } of [from, to]) this.#changes.touch({ contestId, participantId: id });
  }

  renewCode({ id }: Participant): void {
    this.#db.run('UPDATE participants SET team_code = ? WHERE id = ?', createCode(), id);
  }

  /** A participant goes with its last member, so it must have no submissions. */
  removeMember({ id, contestId }: Participant, userId: number): void {
    this.#db.transaction(() => {
      this.#db.run('DELETE FROM participant_members WHERE participant_id = ? AND user_id = ?', id, userId);
      if (this.membersOf(id).length === 0) this.#db.run('DELETE FROM participants WHERE id = ?', id);
    });
    this.#changes.touch({ contestId, participantId: id });
  }

  update(participant: Participant): void {
    const sql = `UPDATE participants SET name = @name, extra_minutes = @extraMinutes, disqualified = @disqualified,
      extra_percent = @extraPercent, started_at = @startedAt,
      affiliation = @affiliation, categories = @categories, imported_id = @importedId, label = @label WHERE id = @id`;
    this.#db.run(sql, { ...participant, categories: JSON.stringify(participant.categories) });
    this.#changes.touch({ contestId: participant.contestId, participantId: participant.id });
  }

  /** For a contest that is yet to start: its class's allowances may have changed while it had other dates. */
  takeAllowances({ id, classId }: Contest): void {
    const outdated = this.#db.all<{ id: number; extraPercent: number }>(
      `SELECT participants.id, class_members.extra_percent AS extraPercent
       FROM participants JOIN participant_members ON participant_id = participants.id
       JOIN class_members ON class_members.user_id = participant_members.user_id AND class_id = ?
       WHERE participants.contest_id = ? AND participants.extra_percent != class_members.extra_percent`,
      classId,
      id,
    );
    for (const { id: participantId, extraPercent } of outdated)
      this.update({ ...(this.find(participantId) as Participant), extraPercent });
  }

  /** Once a contest can no longer be joined, its scoreboard keeps the rows that it has. */
  followClass(contest: Contest): void {
    if (isJoinable(contest)) this.matchClass(contest);
  }

  /** Brings a contest of individuals in step with its class. Whoever has begun stays on the scoreboard. */
  matchClass({ id, access, classId, teamSize, ownerId, staff }: Contest): void {
    if (access !== 'class' || teamSize > 1) return;
    const newcomers = this.#db.all<Omit<Member, 'joinedAt'>>(
      `SELECT users.id, username FROM class_members JOIN users ON users.id = class_members.user_id
       WHERE class_id = ? AND NOT is_test AND users.id NOT IN (SELECT value FROM json_each(?))
       AND NOT EXISTS (SELECT 1 FROM participant_members WHERE user_id = users.id AND contest_id = ?)`,
      classId,
      JSON.stringify([ownerId, ...staff.map(({ userId }) => userId)]),
      id,
    );
    const leavers = this.#db.all<{ participantId: number; userId: number }>(
      `SELECT participants.id AS participantId, user_id AS userId
       FROM participants JOIN participant_members AS member ON member.participant_id = participants.id
       WHERE participants.contest_id = ? AND started_at IS NULL
       AND NOT EXISTS (SELECT 1 FROM class_members WHERE class_id = ? AND user_id = member.user_id)
       AND NOT EXISTS (SELECT 1 FROM submissions WHERE participant_id = participants.id)`,
      id,
      classId,
    );
    if (newcomers.length + leavers.length === 0) return;
    this.#db.transaction(() => {
      for (const user of newcomers) this.add(id, user.id, user.username);
      for (const { participantId, userId } of leavers)
        this.removeMember(this.find(participantId) as Participant, userId);
    });
  }

  #where(condition: string, ...parameters: unknown[]): Participant[] {
    const rows = this.#db.all<Row>(`${SELECT_PARTICIPANT} WHERE ${condition}`, ...parameters);
    return rows.map((row) => ({ ...row, categories: JSON.parse(row.categories) }));
  }
}
