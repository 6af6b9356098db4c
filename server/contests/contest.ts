// What a contest is, apart from how it is stored.

import type { LanguageId } from '../../judge/languages/index.ts';
import type { Appointment } from '../accounts/staff/staff.ts';
import type { Rules } from './formats/format.ts';
import type { MedalCounts } from './medals.ts';
import type { FormatId } from './standings.ts';

export const ACCESS_KINDS = ['public', 'code', 'class'] as const;

export const AFTER_END_CHOICES = ['all', 'participants', 'nobody'] as const;

export interface Exam {
  /** How long each student has once they start their own clock. Null for one clock for everybody. */
  minutes: number | null;
  /** The addresses and ranges that it can be sat from. Empty for anywhere. */
  addresses: string[];
  closesSite: boolean;
}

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
  /** `all` is everyone who can see the contest. */
  problemsAfterEnd: (typeof AFTER_END_CHOICES)[number];
  editorialsAfterEnd: boolean;
  lateDays: number;
  /** At each problem. None unless given. */
  maxAttempts?: number | null | undefined;
  /** Whether participants can open the hidden tests once everybody's time is up. */
  releaseTests?: boolean | undefined;
  exam?: Exam | null | undefined;
  /** None unless given. */
  medals?: MedalCounts | undefined;
}

export interface Contest extends ContestSettings {
  id: number;
  ownerId: number;
  /** Its own, and its class's with that one's owner. */
  staff: Appointment[];
  maxAttempts: number | null;
  releaseTests: boolean;
  exam: Exam | null;
  joinCode: string;
  medals: MedalCounts;
  thawedAt: number | null;
  /** The longest extra time that a participant has, with any standing allowance. */
  mostExtraMinutes: number;
}

/** A problem in the version that a contest holds. */
export interface ContestProblem {
  id: number;
  versionId: number;
  markingKey: string;
  label: string;
  slug: string;
  title: string;
  /** What it is worth here: its `points`, or else its own full score. */
  maxScore: number;
  points: number | null;
}

export interface Participant {
  id: number;
  contestId: number;
  name: string;
  teamCode: string;
  extraMinutes: number;
  /** A standing allowance, which counts in an exam. */
  extraPercent: number;
  /** When they started their own clock. */
  startedAt: number | null;
  disqualified: 0 | 1;
  virtualStartsAt: number | null;
  /** Empty for none. */
  affiliation: string;
  categories: string[];
  /** Its id and label in teams.json, if it was imported. */
  importedId: string | null;
  label: string | null;
}

export interface Member {
  id: number;
  username: string;
  /** When they joined by the team's code, or else 0. */
  joinedAt: number;
}

/** Homework is not spoken of as a contest. */
export function nounOf({ exam, format }: Contest): string {
  if (exam) return 'exam';
  return format === 'homework' ? 'assignment' : 'contest';
}

export function exclusionOf(contest: Contest): string {
  return nounOf(contest) === 'contest' ? 'disqualified' : 'excluded';
}
