// From the instructor's form to a contest, and back.

import { findLanguage } from '../../judge/languages/index.ts';
import { staffRoleOf } from '../accounts/staff/staff.ts';
import type { User } from '../platform/http/access.ts';
import { HttpError, invalidField } from '../platform/http/http-error.ts';
import { MINUTE_MS } from '../platform/instant.ts';
import { occurrenceOf, resolveTime, toLocalTime } from '../platform/local-time.ts';
import type { Contest, ContestProblem, ContestSettings } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { phaseOf, postpone } from './schedule.ts';
import { type ContestForm, MAX_MINUTES } from './schemas.ts';
import { catchUpIfUpcoming } from './versions.ts';

function freezeMinutesOf({ endsAt, freezesAt }: Contest): number {
  return freezesAt === null ? 0 : Math.round((endsAt - freezesAt) / MINUTE_MS);
}

function readTimes({ start, end, durationMinutes, timeZone, ifRepeated }: ContestForm) {
  const startsAt = resolveTime('start', start, timeZone, ifRepeated);
  if (end === undefined) {
    if (durationMinutes === undefined)
      throw invalidField('durationMinutes', 'is required unless `end` is given');
    return { startsAt, endsAt: startsAt + durationMinutes * MINUTE_MS };
  }
  if (durationMinutes !== undefined)
    throw invalidField('end', 'cannot be given together with `durationMinutes`');
  const endsAt = resolveTime('end', end, timeZone, ifRepeated);
  if (endsAt <= startsAt) throw invalidField('end', 'must be after the start');
  if (endsAt - startsAt > MAX_MINUTES * MINUTE_MS)
    throw invalidField('end', 'must be within a year of the start');
  return { startsAt, endsAt };
}

/** A freeze that has begun stays where it is when the end moves, or it would give verdicts away. */
function readFreeze(form: ContestForm, startsAt: number, endsAt: number, old?: Contest): number | null {
  if (form.freezeMinutes === 0) return null;
  if (form.format === 'homework') throw invalidField('freezeMinutes', 'must be 0 for homework');
  const begunAt = old && old.freezesAt !== null && old.freezesAt <= Date.now() ? old.freezesAt : undefined;
  const isUntouched = old !== undefined && form.freezeMinutes === freezeMinutesOf(old);
  if (isUntouched && begunAt !== undefined && begunAt >= startsAt && begunAt < endsAt) return begunAt;
  const freezesAt = endsAt - form.freezeMinutes * MINUTE_MS;
  if (freezesAt < startsAt) throw invalidField('freezeMinutes', 'must not be longer than the contest');
  return freezesAt;
}

function readClass({ contests }: ContestNeeds, user: User, { access, classId }: ContestForm, old?: Contest) {
  if (access !== 'class') return null;
  if (classId === null) throw invalidField('classId', 'is required for a contest of a class');
  if (classId === old?.classId) return classId;
  const found = contests.classWithId(classId);
  if (!found || staffRoleOf(user, found) !== 'instructor')
    throw invalidField('classId', 'is not one of your classes');
  if (found.isArchived) throw invalidField('classId', 'is archived');
  return classId;
}

function checkExam({ exam, access, teamSize, format, lateDays, startsAt, endsAt }: ContestSettings): void {
  if (!exam) return;
  if (access === 'public') throw invalidField('access', 'must be a class or a code for an exam');
  if (teamSize > 1) throw invalidField('teamSize', 'must be 1 for an exam');
  if (format === 'homework' && lateDays > 0) throw invalidField('lateDays', 'must be 0 for an exam');
  if ((exam.minutes ?? 0) * MINUTE_MS > endsAt - startsAt)
    throw invalidField('exam.minutes', 'must not be longer than the time for which the exam is open');
}

/** Work counts only on its author's clock, so a change of clocks would take away what has been earned. */
function checkClocksKept({ submissions }: ContestNeeds, { exam }: ContestSettings, old: Contest): void {
  const isSwitched = !exam?.minutes !== !old.exam?.minutes;
  if (isSwitched && submissions.list({ contestId: old.id }, 1000).some(({ participantId }) => participantId))
    throw invalidField('exam.minutes', 'cannot be turned on or off once participants have submitted');
}

function readProblems(
  { catalogue, contests, problemPolicy }: ContestNeeds,
  user: User,
  slugs: string[],
  old?: Contest,
) {
  const kept = old ? contests.problemsOf(old.id).map(({ id }) => id) : [];
  return slugs.map((slug, index) => {
    const shown = `"${slug.slice(0, 80)}"`;
    if (slugs.indexOf(slug) < index) throw invalidField('problems', `${shown} is there twice`);
    const problem = catalogue.find(slug);
    if (problem && (kept.includes(problem.id) || problemPolicy.mayUseInContest(user, problem)))
      return problem.id;
    if (problem && problemPolicy.isStaffOf(user, problem))
      throw invalidField('problems', `${shown} is still a draft. Make it private or public first`);
    throw invalidField('problems', `${shown} is neither a public problem nor one of yours`);
  });
}

/** A language that the site has lost stays in the contests that named it, and in their copies. */
function checkLanguages({ contests }: ContestNeeds, { languages }: ContestForm): void {
  const unknown = languages?.find((id) => !findLanguage(id) && !contests.someNamesLanguage(id));
  if (unknown !== undefined)
    throw invalidField('languages', `"${unknown.slice(0, 80)}" is not a language of this site`);
}

function readForm(needs: ContestNeeds, user: User, form: ContestForm, old?: Contest) {
  const { startsAt, endsAt } = readTimes(form);
  checkLanguages(needs, form);
  const settings: ContestSettings = {
    ...form,
    startsAt,
    endsAt,
    freezesAt: readFreeze(form, startsAt, endsAt, old),
    classId: readClass(needs, user, form, old),
    showScoreboard: form.showScoreboard ?? (form.format !== 'homework' && form.access !== 'class'),
    problemsAfterEnd: form.problemsAfterEnd ?? old?.problemsAfterEnd ?? 'all',
    editorialsAfterEnd: form.editorialsAfterEnd ?? old?.editorialsAfterEnd ?? true,
    medals: form.medals ?? old?.medals,
    maxAttempts: form.maxAttempts === undefined ? old?.maxAttempts : form.maxAttempts,
    releaseTests: form.releaseTests ?? old?.releaseTests,
    exam: form.exam === undefined ? old?.exam : form.exam,
  };
  checkExam(settings);
  if (old) checkClocksKept(needs, settings, old);
  return { settings, problemIds: readProblems(needs, user, form.problems, old) };
}

export function pointsOf(problems: ContestProblem[]): Record<string, number> {
  return Object.fromEntries(
    problems.flatMap(({ slug, points }) => (points === null ? [] : [[slug, points]])),
  );
}

export function formOf({ contests }: ContestNeeds, contest: Contest): ContestForm {
  const { id, ownerId, staff, joinCode, thawedAt, mostExtraMinutes, startsAt, endsAt, freezesAt, ...rest } =
    contest;
  const { timeZone } = contest;
  const problems = contests.problemsOf(id);
  const durationMinutes = (endsAt - startsAt) / MINUTE_MS;
  const byEnd = contest.format === 'homework' || !Number.isInteger(durationMinutes);
  return {
    ...rest,
    problems: problems.map(({ slug }) => slug),
    points: pointsOf(problems),
    start: toLocalTime(startsAt, timeZone),
    ...(byEnd ? { end: toLocalTime(endsAt, timeZone) } : { durationMinutes }),
    ifRepeated: occurrenceOf(startsAt, timeZone) ?? (byEnd ? occurrenceOf(endsAt, timeZone) : undefined),
    freezeMinutes: freezeMinutesOf(contest),
  };
}

export function createContest(needs: ContestNeeds, user: User, form: ContestForm): number {
  const { db, contests, participants, audit } = needs;
  const { settings, problemIds } = readForm(needs, user, form);
  return db.transaction(() => {
    const id = contests.create(user.id, settings, problemIds);
    contests.setPoints(id, form.points ?? {});
    participants.matchClass(contests.find(id) as Contest);
    audit.record(user, 'created contest', String(id), settings.title);
    return id;
  });
}

function store(needs: ContestNeeds, old: Contest, settings: ContestSettings, problemIds: number[]): void {
  const { contests, participants, progress } = needs;
  // The change may end it, and its scoreboard then gains no rows.
  participants.followClass(old);
  contests.update(old.id, settings, problemIds);
  if (settings.access !== old.access || settings.showScoreboard !== old.showScoreboard)
    progress.recomputeContest(old.id, 0);
  if (settings.freezesAt === old.freezesAt) return;
  contests.setThawedAt(old.id, null);
  progress.recomputeContest(
    old.id,
    Math.min(...[old.freezesAt, settings.freezesAt].filter((at) => at !== null)),
  );
}

/** Makes a change that the contest's staff asked for, notes it, and tells those who are watching. */
function change(
  { db, audit, audiences }: ContestNeeds,
  user: User,
  contest: Contest,
  action: string,
  work: () => void,
) {
  db.transaction(() => {
    work();
    audit.record(user, action, String(contest.id), contest.title);
  });
  audiences.tell(contest.id, 'contest');
}

export function updateContest(needs: ContestNeeds, user: User, old: Contest, form: ContestForm): void {
  const { settings, problemIds } = readForm(needs, user, form, old);
  const largest = needs.participants.largestTeam(old.id);
  if (largest > settings.teamSize)
    throw invalidField('teamSize', `is too small: a team has ${largest} members`);
  change(needs, user, old, 'changed contest', () => {
    store(needs, old, settings, problemIds);
    if (form.points) needs.contests.setPoints(old.id, form.points);
    const contest = needs.contests.find(old.id) as Contest;
    catchUpIfUpcoming(needs, user, contest);
    if (contest.classId !== old.classId) needs.participants.matchClass(contest);
    if (phaseOf(contest) === 'upcoming') needs.participants.takeAllowances(contest);
  });
}

export function extendContest(needs: ContestNeeds, user: User, old: Contest, minutes: number): void {
  const endsAt = postpone(old, old.endsAt, minutes);
  const extraMs = endsAt - old.endsAt;
  if (endsAt - old.startsAt > MAX_MINUTES * MINUTE_MS)
    throw invalidField('minutes', 'would make the contest longer than a year');
  const freezesAt =
    old.freezesAt !== null && old.freezesAt > Date.now() ? old.freezesAt + extraMs : old.freezesAt;
  const problemIds = needs.contests.problemsOf(old.id).map(({ id }) => id);
  change(needs, user, old, 'extended contest', () =>
    store(needs, old, { ...old, endsAt, freezesAt }, problemIds),
  );
}

export function thawContest(needs: ContestNeeds, user: User, contest: Contest): void {
  const { id, freezesAt, thawedAt } = contest;
  if (freezesAt === null || thawedAt !== null) return;
  change(needs, user, contest, 'unfroze contest', () => {
    needs.contests.setThawedAt(id, Date.now());
    needs.progress.recomputeContest(id, freezesAt);
  });
}

export function deleteContest(needs: ContestNeeds, user: User, contest: Contest): void {
  if (needs.submissions.list({ contestId: contest.id }, 1).length > 0)
    throw new HttpError(409, 'has-submissions', 'A contest with submissions cannot be deleted');
  if (needs.handGrades.history(contest.id).length > 0)
    throw new HttpError(409, 'has-grades', 'A contest with grades that were set by hand cannot be deleted');
  change(needs, user, contest, 'deleted contest', () => needs.contests.delete(contest.id));
}
