import type { LanguageId } from '../../judge/compile/languages.ts';
import type { Database } from '../database/database.ts';
import { createCode } from './codes.ts';
import type { Rules } from './formats/format.ts';
import type { Participants } from './participants.ts';
import { type ProblemResult, resultsByUser } from './results.ts';
import { wholePeriod } from './schedule.ts';
import type { FormatId } from './standings.ts';

export const ACCESS_KINDS = ['public', 'code', 'class'] as const;

export interface ContestSettings extends Rules {
  title: string;
  description: string;
  format: FormatId;
  startsAt: number;
  endsAt: number;
  timeZone: string;
  freezesAt: number | null;
  access: (typeof ACCESS_KINDS)[number];
  classId: number | null;
  teamSize: number;
  /** Null allows all. */
  languages: LanguageId[] | null;
  allowExplain: boolean;
  allowEditorials: boolean;
  showScoreboard: boolean;
  lateDays: number;
}

export interface Contest extends ContestSettings {
  id: number;
  ownerId: number;
  joinCode: string;
  thawedAt: number | null;
  /** The longest extra time that a participant has. */
  mostExtraMinutes: number;
}

export interface ContestProblem {
  id: number;
  versionId: number;
  label: string;
  slug: string;
  title: string;
  maxScore: number;
}

const COLUMNS: Record<keyof ContestSettings, string> = {
  title: 'title',
  description: 'description',
  format: 'format',
  startsAt: 'starts_at',
  endsAt: 'ends_at',
  timeZone: 'time_zone',
  freezesAt: 'freezes_at',
  access: 'access',
  classId: 'class_id',
  teamSize: 'team_size',
  languages: 'languages',
  allowExplain: 'allow_explain',
  allowEditorials: 'allow_editorials',
  showScoreboard: 'show_scoreboard',
  penaltyMinutes: 'penalty_minutes',
  lateDays: 'late_days',
  latePenaltyPercent: 'late_penalty_percent',
};

function eachColumn(write: (column: string, field: string) => string): string {
  return Object.entries(COLUMNS)
    .map(([field, column]) => write(column, field))
    .join(', ');
}

const SELECT_CONTEST = `
  SELECT id, owner_id AS ownerId, join_code AS joinCode, thawed_at AS thawedAt,
    ${eachColumn((column, field) => `${column} AS ${field}`)},
    (SELECT coalesce(max(extra_minutes), 0) FROM participants WHERE contest_id = contests.id) AS mostExtraMinutes
  FROM contests`;

type Flag = 'allowExplain' | 'allowEditorials' | 'showScoreboard';
type Row = Omit<Contest, Flag | 'languages'> & Record<Flag, number> & { languages: string | null };

function fromRow(row: Row): Contest {
  return {
    ...row,
    languages: row.languages === null ? null : JSON.parse(row.languages),
    allowExplain: row.allowExplain === 1,
    allowEditorials: row.allowEditorials === 1,
    showScoreboard: row.showScoreboard === 1,
  };
}

function toParameters(settings: ContestSettings) {
  return {
    ...settings,
    languages: settings.languages && JSON.stringify(settings.languages),
    allowExplain: Number(settings.allowExplain),
    allowEditorials: Number(settings.allowEditorials),
    showScoreboard: Number(settings.showScoreboard),
  };
}

/** A to Z, then AA, AB and so on. */
function labelOf(position: number): string {
  const letter = String.fromCharCode(65 + (position % 26));
  return position < 26 ? letter : labelOf(Math.floor(position / 26) - 1) + letter;
}

export class Contests {
  readonly #db: Database;
  readonly #participants: Participants;

  constructor(db: Database, participants: Participants) {
    this.#db = db;
    this.#participants = participants;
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

  problemsOf(contestId: number): ContestProblem[] {
    const rows = this.#db.all<Omit<ContestProblem, 'label'>>(
      `SELECT problems.id, version_id AS versionId, slug, title, max_score AS maxScore FROM contest_problems
       JOIN problems ON problems.id = contest_problems.problem_id
       JOIN problem_versions ON problem_versions.id = version_id
       WHERE contest_id = ? ORDER BY position`,
      contestId,
    );
    return rows.map((row, position) => ({ ...row, label: labelOf(position) }));
  }

  /** Earliest first. */
  ofClass(classId: number): (Contest & { problems: ContestProblem[] })[] {
    const contests = this.#where('class_id = ? ORDER BY starts_at, id', classId);
    return contests.map((contest) => ({ ...contest, problems: this.problemsOf(contest.id) }));
  }

  /** By user id and then slug, with no freeze. A team's result goes to each member. */
  resultsOf(contestId: number): Map<number, Map<string, ProblemResult>> {
    const contest = this.find(contestId);
    return contest ? resultsByUser(this.#participants, contest, this.problemsOf(contestId)) : new Map();
  }

  /** Whether a submission that may count is still waiting for its first verdict. */
  hasUnjudged(contest: Contest): boolean {
    const sql = `SELECT EXISTS (SELECT 1 FROM jobs CROSS JOIN submissions ON submissions.id = submission_id
      WHERE rejudge_id IS NULL AND contest_id = ? AND participant_id IS NOT NULL AND created_at < ?)`;
    return this.#db.count(sql, contest.id, wholePeriod(contest).closesAt) === 1;
  }

  /** Null if there is no such class. */
  ownerOfClass(classId: number): number | null {
    return this.#db.count('SELECT owner_id FROM classes WHERE id = ?', classId) || null;
  }

  #where(condition: string, ...parameters: unknown[]): Contest[] {
    return this.#db.all<Row>(`${SELECT_CONTEST} WHERE ${condition}`, ...parameters).map(fromRow);
  }

  #setProblems(contestId: number, problemIds: number[]): void {
    this.#db.run('DELETE FROM contest_problems WHERE contest_id = ?', contestId);
    for (const [position, problemId] of problemIds.entries()) {
      const sql = 'INSERT INTO contest_problems (contest_id, problem_id, position) VALUES (?, ?, ?)';
      this.#db.run(sql, contestId, problemId, position);
    }
  }
}
