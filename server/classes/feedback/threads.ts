import type { z } from 'zod';
import type { User } from '../../platform/http/access.ts';
import { forbidden, invalidField } from '../../platform/http/http-error.ts';
import { toInstant } from '../../platform/instant.ts';
import { onStaffOf } from '../../submissions/policy.ts';
import type { StoredSubmission } from '../../submissions/submissions.ts';
import type { UnreadThread } from '../comments.ts';
import type { ClassNeeds } from '../needs.ts';
import type { newComment, Thread, UnreadThreadView } from './schemas.ts';

function contestOf({ contests }: ClassNeeds, { contestId }: StoredSubmission) {
  return contestId === null ? undefined : contests.find(contestId);
}

/** A student asks where someone has undertaken to teach them. A race has its clarifications. */
function mayComment(needs: ClassNeeds, user: User, submission: StoredSubmission): boolean {
  if (needs.submissionPolicy.oversees(user, submission)) return true;
  const contest = contestOf(needs, submission);
  if (contest && !needs.contestPolicy.maySee(user, contest)) return false;
  if (contest && (contest.classId !== null || contest.format === 'homework')) return true;
  return needs.comments.on(submission.id).some(({ isFromStaff }) => isFromStaff);
}

export function readThread(needs: ClassNeeds, viewer: User, submission: StoredSubmission): Thread {
  const { comments, contestPolicy, submissionPolicy } = needs;
  const contest = contestOf(needs, submission);
  const lastRead = comments.lastRead(submission.id, viewer.id);
  const manages = submissionPolicy.manages(viewer, submission);
  const items = comments.on(submission.id).map((comment) => ({
    ...comment,
    name: contestPolicy.realNameOf(viewer, contest, comment.userId),
    isFromStaff: comment.isFromStaff === 1,
    isUnread: comment.id > lastRead && comment.userId !== viewer.id,
    canDelete: comment.userId === viewer.id || manages,
    createdAt: toInstant(comment.createdAt),
  }));
  return { items, canComment: mayComment(needs, viewer, submission) };
}

export function addComment(
  needs: ClassNeeds,
  user: User,
  submission: StoredSubmission,
  { line = null, text }: z.infer<typeof newComment>,
): number {
  const { comments, submissions, submissionPolicy } = needs;
  if (!mayComment(needs, user, submission))
    throw forbidden("You can ask about a submission to a class's assignment");
  const lineCount = submissions.source(submission).text.split(/\r\n?|\n/).length;
  if (line !== null && line > lineCount)
    throw invalidField('line', `must be at most ${lineCount}, the last line`);
  const isFromStaff = submissionPolicy.oversees(user, submission) ? 1 : 0;
  return comments.add({ submissionId: submission.id, userId: user.id, isFromStaff, line, text });
}

/** Newest first. */
export function listUnread(needs: ClassNeeds, viewer: User): UnreadThreadView[] {
  const { comments, submissions, contestPolicy } = needs;
  const describe = (thread: UnreadThread, kind: UnreadThreadView['kind']) => {
    const submission = submissions.find(thread.submissionId) as StoredSubmission;
    const contest = contestOf(needs, submission);
    return {
      ...thread,
      kind,
      author: contestPolicy.realNameOf(viewer, contest, submission.userId) ?? submission.username,
      problemTitle: submission.problemTitle,
      contestTitle: contest?.title ?? null,
      createdAt: toInstant(thread.createdAt),
    };
  };
  const threads = [
    ...comments.unreadFeedback(viewer.id).map((thread) => describe(thread, 'feedback')),
    ...comments.unreadQuestions(viewer.id, onStaffOf(viewer)).map((thread) => describe(thread, 'question')),
  ];
  return threads.sort((one, other) => other.createdAt.localeCompare(one.createdAt));
}
