import { z } from 'zod';
import { recording } from '../../../judge/explain/index.ts';
import { MAX_SOURCE_BYTES } from '../../../judge/languages/index.ts';
import { roomForText } from '../../platform/http/json-body.ts';
import { sourceForProblem } from '../schemas.ts';

const MAX_TEXT_LENGTH = 1024 * 1024;
const text = z.string().max(MAX_TEXT_LENGTH, 'must be at most 1 MB');

export const REPLAY_BODY = roomForText(
  MAX_SOURCE_BYTES + 2 * MAX_TEXT_LENGTH,
  'A replay takes an input of at most 1 MB, and 256 KB of code',
);

export const replayRequest = sourceForProblem.extend({
  /** A text, or the number of a sample from 1. */
  input: z.union([text, z.int().positive()], "must be a text, or a sample's number"),
  /** The line that Explain blames, and the right output. They say at which step it opens. */
  line: z.int().positive().optional(),
  expected: text.optional(),
});
export type ReplayRequest = z.infer<typeof replayRequest>;

export const replay = recording.omit({ losses: true }).extend({
  /** How many steps come before the first that was recorded. */
  skipped: z.number(),
  opening: z.object({ step: z.number(), reason: z.enum(['start', 'guilty-line', 'crash', 'wrong-output']) }),
  /** Why the program failed by itself, if it did. */
  message: z.string(),
});
export type ReplayView = z.infer<typeof replay>;
