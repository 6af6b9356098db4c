import { z } from 'zod';
import { VERDICTS } from '../../judge/verdict.ts';
import { sourceForProblem, sourceLocation } from '../submissions/schemas.ts';

export const runRequest = sourceForProblem.extend({
  samples: z.boolean().default(true),
  inputs: z
    .array(z.string().max(1024 * 1024, 'must be at most 1 MB'))
    .max(10, 'must hold at most 10 inputs')
    .default([]),
});

const runCase = z.object({
  sample: z.boolean(),
  /** OK means that the program finished and there is no expected output to compare with. */
  verdict: z.enum([...VERDICTS, 'OK']),
  message: z.string(),
  location: sourceLocation.optional(),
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
  compileError: z.object({ message: z.string(), location: sourceLocation.optional() }).nullable(),
  /** The samples, then the custom inputs. */
  cases: z.array(runCase),
});
export type RunReply = z.infer<typeof runReply>;
