// One step of sending: finding an assignment's column, or posting one grade.
import type { Contest } from '../../../contests/contest.ts';
import { toHundredths } from '../../../contests/formats/format.ts';
import { HOUR_MS, MINUTE_MS } from '../../../platform/instant.ts';
import type { Course } from '../courses.ts';
import { describeColumn } from '../deep-linking.ts';
import type { LtiNeeds } from '../needs.ts';
import { PlatformFault } from '../requests.ts';
import { pathOf } from './columns.ts';
import type { GradebookService } from './gradebook-service.ts';
import { type AddressedEntry, type Progress, SCORE_SPACING_MS, type Score } from './outbox.ts';

/** An assignment may be published, or a student enrolled, a little later. */
const RETRIES_OF_REFUSAL_MS = [HOUR_MS, 6 * HOUR_MS, 24 * HOUR_MS];
const LONGEST_WAIT_MS = MINUTE_MS;
const NO_COLUMN =
  'The platform does not let this site add a column. Add a graded link to the assignment, and open it once';
const COLUMN_GONE = 'Its column has been deleted on the platform. Resume to make a new one';

const ARRIVED: Progress = { state: 'sent', cause: null, failures: 0, dueAt: null };

/** Throws the fault, after noting it for the staff. A column is looked for first: asking twice would make two. */
export async function obtainColumn(
  needs: LtiNeeds,
  service: GradebookService,
  course: Course,
  contest: Contest,
): Promise<void> {
  const { columns, courses, contests, platformClient } = needs;
  const isStillWanted = () =>
    !platformClient.isClosed && courses.ofClass(contests.find(contest.id)?.classId ?? null)?.id === course.id;
  const wanted = describeColumn(needs, contest);
  try {
    const found = (await service.listColumns(wanted.resourceId)) ?? [];
    if (!isStillWanted()) return;
    for (const { url, isOwn } of found) columns.assign(course.id, url, contest.id, { isOwn });
    if (columns.of(course.id, contest.id).length > 0) return;
    const made = await service.addColumn(wanted);
    if (!made) throw new PlatformFault(NO_COLUMN, 400);
    if (isStillWanted()) columns.assign(course.id, made, contest.id, { isOwn: true });
  } catch (error) {
    if (
      error instanceof PlatformFault &&
      isStillWanted() &&
      !columns.sendingOf(course.id, contest.id).isPaused
    )
      columns.setSending(course.id, contest.id, { isPaused: false, fault: error.message });
    throw error;
  }
}

/** Platforms rescale a score to their own maximum, and round it. */
function agree(shown: Omit<Score, 'submittedAt'>, { score, maxScore }: Score): boolean {
  return Math.abs(shown.score - (score / maxScore) * shown.maxScore) <= 0.006;
}

/** Undefined if the platform does not tell. Moodle can name another maximum than the one that its score is out of. */
async function readShown(service: GradebookService, entry: AddressedEntry) {
  try {
    const shown = await service.readResult(entry);
    if (!shown || agree(shown, entry)) return shown;
    const column = (await service.listColumns())?.find(({ url }) => pathOf(url) === pathOf(entry.columnUrl));
    return { ...shown, maxScore: column?.maxScore ?? shown.maxScore };
  } catch {
    return undefined;
  }
}

/** Moodle answers 200 even where a teacher's own grade stands. */
async function confirm(service: GradebookService, entry: AddressedEntry): Promise<Progress> {
  const shown = await readShown(service, entry);
  if (!shown || agree(shown, entry)) return ARRIVED;
  const cause = `The platform shows ${toHundredths(shown.score)} of ${toHundredths(shown.maxScore)}. It may have been set or locked there`;
  return { ...ARRIVED, state: 'overridden', cause };
}

function isAboutTimestamp({ status, message }: PlatformFault): boolean {
  return status === 409 || (status === 400 && /timestamp/i.test(message));
}

function afterFault({ failures, state }: AddressedEntry, fault: PlatformFault): Progress {
  const cause = fault.message;
  if (fault.isPassing || isAboutTimestamp(fault)) {
    const waitMs = Math.min(SCORE_SPACING_MS * 2 ** failures, LONGEST_WAIT_MS);
    return { state: 'waiting', cause, failures: failures + 1, dueAt: Date.now() + waitMs };
  }
  const refusals = state === 'refused' ? failures : 0;
  const isFinal = fault.status === 404 || /concluded/i.test(cause);
  const waitMs = isFinal ? undefined : RETRIES_OF_REFUSAL_MS[refusals];
  return { state: 'refused', cause, failures: refusals + 1, dueAt: waitMs ? Date.now() + waitMs : null };
}

/** Someone deleted it on purpose, so no new one is made unasked. Tells whether it is gone. */
async function dropColumnIfGone(
  { db, columns, platformClient }: LtiNeeds,
  service: GradebookService,
  entry: AddressedEntry,
): Promise<boolean> {
  const { courseId, contestId, columnId, columnUrl } = entry;
  const listed = await service.listColumns().catch(() => undefined);
  if (!listed || listed.some(({ url }) => pathOf(url) === pathOf(columnUrl)) || platformClient.isClosed)
    return false;
  db.transaction(() => {
    const known = columns.of(courseId, contestId);
    columns.remove(columnId);
    if (known.length === 1 && known[0]?.id === columnId)
      columns.setSending(courseId, contestId, { isPaused: true, fault: COLUMN_GONE });
  });
  return true;
}

/** Throws a fault that may be the whole platform's, after noting it on the entry. */
export async function deliver(
  needs: LtiNeeds,
  service: GradebookService,
  entry: AddressedEntry,
): Promise<void> {
  const { outbox, platformClient } = needs;
  const settle = (progress: Progress) => platformClient.isClosed || outbox.settle(entry, progress);
  try {
    await service.postScore(entry, outbox.stamp(entry));
    settle(await confirm(service, entry));
  } catch (fault) {
    if (!(fault instanceof PlatformFault)) throw fault;
    const shown = isAboutTimestamp(fault) ? await readShown(service, entry) : undefined;
    const mayBeGone = fault.status === 404 || (fault.status === 403 && !/rate limit/i.test(fault.message));
    if (mayBeGone && (await dropColumnIfGone(needs, service, entry))) return;
    settle(shown && agree(shown, entry) ? ARRIVED : afterFault(entry, fault));
    if (fault.isPassing) throw fault;
  }
}
