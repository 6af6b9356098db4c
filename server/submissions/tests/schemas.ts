import { z } from 'zod';
import { VERDICTS } from '../../../judge/base/index.ts';
import { runCase } from '../runs/schemas.ts';

const testRun = z.object({
  input: z.string(),
  expected: z.string(),
  actual: z.string(),
  stderr: z.string(),
  transcript: runCase.shape.transcript,
  isCut: z.boolean(),
  /** Of the run that gave `actual`. It differs from `verdict` if the program does not always do the same. */
  verdictNow: z.enum(VERDICTS),
});
export type TestRun = z.infer<typeof testRun>;

export const openedTest = testRun.extend({ verdict: z.enum(VERDICTS) });
export type OpenedTest = z.infer<typeof openedTest>;
