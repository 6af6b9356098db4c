import { z } from 'zod';
import { forbidden, HttpError, invalidField, notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import type { ClassNeeds } from '../needs.ts';
import * as schemas from './schemas.ts';
import { addComment, listUnread, readThread } from './threads.ts';

const MAX_SAVED_COMMENTS = 200;

function threadRoutes(needs: ClassNeeds): Route[] {
  const { db, comments, submissions, submissionPolicy, contestPolicy } = needs;
  const onSubmission = { access: 'user', params: idParams } as const;
  return [
    route(
      'GET /submissions/:id/comments',
      'List the comments on a submission, earliest first',
      { ...onSubmission, reply: schemas.thread },
      ({ user, params }) => readThread(needs, user, submissionPolicy.openSubmission(user, params.id)),
    ),
    route(
      'POST /submissions/:id/comments',
      'Comment on a line or on the whole submission, or ask about it',
      {
        ...onSubmission,
        body: schemas.newComment,
        reply: schemas.comment,
        status: 201,
        rateLimit: 'comment',
      },
      ({ user, params, body }) => {
        const submission = submissionPolicy.openSubmission(user, params.id);
        const id = addComment(needs, user, submission, body);
        return readThread(needs, user, submission).items.find(
          (item) => item.id === id,
        ) as schemas.CommentView;
      },
    ),
    route(
      'POST /submissions/:id/comments/read',
      'Mark the comments up to one as read',
      { ...onSubmission, body: z.object({ upTo: z.number().int() }) },
      ({ user, params, body }) => {
        const { id } = submissionPolicy.openSubmission(user, params.id);
        const last = comments.on(id).findLast((comment) => comment.id <= body.upTo);
        if (last) comments.markRead(id, user.id, last.id);
      },
    ),
    route(
      'DELETE /submissions/:id/comments/:commentId',
      'Delete a comment of your own, or as an instructor any',
      { access: 'user', params: idParams.extend({ commentId: idParams.shape.id }) },
      ({ user, params }) => {
        const { items } = readThread(needs, user, submissionPolicy.openSubmission(user, params.id));
        const comment = items.find(({ id }) => id === params.commentId);
        if (!comment) throw notFound('comment');
        if (!comment.canDelete) throw forbidden('Only its writer and instructors may delete a comment');
        comments.delete(comment.id);
      },
    ),
    route(
      'POST /contests/:id/comments',
      "Put one comment on many of a contest's submissions",
      { access: 'staff', params: idParams, body: schemas.commentToMany },
      ({ user, params, body }) => {
        const contest = contestPolicy.openAsStaff(user, params.id);
        db.transaction(() => {
          for (const id of new Set(body.submissions)) {
            const submission = submissions.find(id);
            if (submission?.contestId !== contest.id)
              throw invalidField('submissions', `${id} is not in this contest`);
            addComment(needs, user, submission, { text: body.text });
          }
        });
      },
    ),
    route(
      'GET /feedback',
      "List what you have not read: feedback on your work, and your students' unanswered questions",
      { access: 'user', reply: z.object({ items: z.array(schemas.unreadThread) }) },
      ({ user }) => ({ items: listUnread(needs, user) }),
    ),
  ];
}

function savedCommentRoutes({ comments }: ClassNeeds): Route[] {
  return [
    route(
      'GET /saved-comments',
      'List the comments that you have saved to use again',
      { access: 'staff', reply: z.object({ items: z.array(schemas.savedComment) }) },
      ({ user }) => ({ items: comments.savedBy(user.id) }),
    ),
    route(
      'POST /saved-comments',
      'Save a comment',
      { access: 'staff', body: schemas.commentText },
      ({ user, body }) => {
        if (comments.savedBy(user.id).length >= MAX_SAVED_COMMENTS)
          throw new HttpError(
            409,
            'too-many',
            `You have ${MAX_SAVED_COMMENTS} saved comments. Remove one first`,
          );
        comments.save(user.id, body.text);
      },
    ),
    route(
      'DELETE /saved-comments/:id',
      'Remove a saved comment',
      { access: 'staff', params: idParams },
      (call) => {
        if (!comments.forget(call.user.id, call.params.id)) throw notFound('saved comment');
      },
    ),
  ];
}

export function feedbackRoutes(needs: ClassNeeds): Route[] {
  return [...threadRoutes(needs), ...savedCommentRoutes(needs)];
}
