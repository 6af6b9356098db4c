import { z } from 'zod';

const text = z.string().trim().min(1, 'must not be empty').max(4000, 'must have at most 4,000 characters');

export const commentText = z.object({ text });
export const newComment = commentText.extend({
  line: z.number().int('must be a whole number').min(1, 'must be at least 1').nullish(),
});
export const commentToMany = commentText.extend({
  submissions: z
    .array(z.number().int())
    .min(1, 'must name at least one')
    .max(2000, 'must name at most 2,000'),
});

export const comment = z.object({
  id: z.number(),
  /** Null for the submission as a whole. */
  line: z.number().nullable(),
  text: z.string(),
  username: z.string(),
  /** A student's name in the class, for staff. */
  name: z.string().nullable(),
  isFromStaff: z.boolean(),
  isUnread: z.boolean(),
  canDelete: z.boolean(),
  createdAt: z.iso.datetime(),
});
export type CommentView = z.infer<typeof comment>;

export const thread = z.object({ items: z.array(comment), canComment: z.boolean() });
export type Thread = z.infer<typeof thread>;

export const unreadThread = z.object({
  submissionId: z.number(),
  /** `question` is a student's, for staff. */
  kind: z.enum(['feedback', 'question']),
  /** Of the submission. */
  author: z.string(),
  problemTitle: z.string(),
  contestTitle: z.string().nullable(),
  count: z.number(),
  /** The newest comment. */
  text: z.string(),
  createdAt: z.iso.datetime(),
});
export type UnreadThreadView = z.infer<typeof unreadThread>;

export const savedComment = z.object({ id: z.number(), text: z.string() });
export type SavedComment = z.infer<typeof savedComment>;
