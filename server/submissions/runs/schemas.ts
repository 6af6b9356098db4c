import { z } from 'zod';
import { VERDICTS } from '../../../judge/base/index.ts';
import { MAX_SOURCE_BYTES } from '../../../judge/languages/index.ts';
import { roomForText } from '../../platform/http/json-body.ts';
import { slips, sourceForProblem, sourceLocation } from '../schemas.ts';

const MAX_INPUTS = 10;
const MAX_INPUT_LENGTH = 1024 * 1024;

export const RUN_BODY = roomForText(
  MAX_SOURCE_BYTES + MAX_INPUTS * MAX_INPUT_LENGTH,
  'A run takes at most 10 inputs of 1 MB each, and 256 KB of code',
);

export const runRequest = sourceForProblem.extend({
  samples: z.boolean().default(true),
  inputs: z
    .array(z.string().max(MAX_INPUT_LENGTH, 'must be at most 1 MB'))
    .max(MAX_INPUTS, 'must hold at most 10 inputs')
    .default([]),
});

export const runCase = z.object({
  sample: z.boolean(),
  /** OK means that the program finished and there is no expected output to compare with. */
  verdict: z.enum([...VERDICTS, 'OK']),
  message: z.string(),
  location: sourceLocation.optional(),
  slips,
  stdout: z.string(),
  stderr: z.string(),
  expected: z.string().optional(),
  /** Why a custom input breaks the problem's rules. It is run all the same. */
  inputFault: z.string().optional(),
  /** For an interactive problem, in place of `expected`. */
  transcript: z.array(z.object({ from: z.enum(['judge', 'program']), text: z.string() })).optional(),
  timeMs: z.number(),
  memoryKb: z.number(),
});
export type RunCase = z.infer<typeof runCase>;

export const runReply = z.object({
  compileError: z.object({ message: z.string(), location: sourceLocation.optional(), slips }).nullable(),
  /** The samples, then the custom inputs. */
  cases: z.array(runCase),
});
export type RunReply = z.infer<typeof runReply>;
