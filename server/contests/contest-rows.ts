// How a contest is laid out in the database.

import { appointmentsWhere } from '../accounts/staff/staff.ts';
import type { Contest, ContestSettings } from './contest.ts';
import { NO_MEDALS } from './medals.ts';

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
  problemsAfterEnd: 'problems_after_end',
  editorialsAfterEnd: 'editorials_after_end',
  penaltyMinutes: 'penalty_minutes',
  lateDays: 'late_days',
  latePenaltyPercent: 'late_penalty_percent',
  medals: 'medals',
  maxAttempts: 'max_attempts',
  releaseTests: 'release_tests',
  exam: 'exam',
};

export function eachColumn(write: (column: string, field: string) => string): string {
  return Object.entries(COLUMNS)
    .map(([field, column]) => write(column, field))
    .join(', ');
}

/** As `extraMinutesOf` has it. Outside an exam, an index gives the answer at once. */
const MOST_EXTRA_MINUTES = `iif(exam IS NULL,
  (SELECT max(extra_minutes) FROM participants WHERE contest_id = contests.id),
  (SELECT max(extra_minutes + ceil(extra_percent * coalesce(exam ->> 'minutes', (ends_at - starts_at) / 60000.0) / 100.0))
   FROM participants WHERE contest_id = contests.id))`;

export const SELECT_CONTEST = `
  SELECT id, owner_id AS ownerId, join_code AS joinCode, thawed_at AS thawedAt,
    ${eachColumn((column, field) => `${column} AS ${field}`)},
    coalesce(${MOST_EXTRA_MINUTES}, 0) AS mostExtraMinutes,
    ${appointmentsWhere('staff.contest_id = contests.id OR staff.class_id = contests.class_id')} AS staff,
    (SELECT owner_id FROM classes WHERE id = contests.class_id) AS classOwnerId
  FROM contests`;

type Flag = 'allowExplain' | 'allowEditorials' | 'showScoreboard' | 'editorialsAfterEnd' | 'releaseTests';
type Json = 'languages' | 'medals' | 'exam' | 'staff';
export interface Row extends Omit<Contest, Flag | Json>, Record<Flag, number> {
  languages: string | null;
  medals: string;
  exam: string | null;
  staff: string;
  classOwnerId: number | null;
}

export function fromRow({ classOwnerId, ...row }: Row): Contest {
  const classOwners = classOwnerId === null ? [] : [{ userId: classOwnerId, role: 'instructor' }];
  return {
    ...row,
    staff: [...JSON.parse(row.staff), ...classOwners],
    exam: row.exam === null ? null : JSON.parse(row.exam),
    releaseTests: row.releaseTests === 1,
    languages: row.languages === null ? null : JSON.parse(row.languages),
    medals: JSON.parse(row.medals),
    allowExplain: row.allowExplain === 1,
    allowEditorials: row.allowEditorials === 1,
    showScoreboard: row.showScoreboard === 1,
    editorialsAfterEnd: row.editorialsAfterEnd === 1,
  };
}

export function toParameters(settings: ContestSettings) {
  return {
    ...settings,
    languages: settings.languages && JSON.stringify(settings.languages),
    medals: JSON.stringify(settings.medals ?? NO_MEDALS),
    maxAttempts: settings.maxAttempts ?? null,
    releaseTests: Number(settings.releaseTests ?? false),
    exam: settings.exam ? JSON.stringify(settings.exam) : null,
    allowExplain: Number(settings.allowExplain),
    allowEditorials: Number(settings.allowEditorials),
    showScoreboard: Number(settings.showScoreboard),
    editorialsAfterEnd: Number(settings.editorialsAfterEnd),
  };
}
