import { z } from 'zod';
import { VERDICTS } from '../../judge/base/index.ts';
import { HINT_KINDS } from '../../judge/explain/index.ts';

export const explainQuery = z.object({ longer: z.stringbool().default(false) });

export const explanation = z.object({
  verdict: z.enum(VERDICTS),
  message: z.string(),
  outOfTime: z.boolean(),
  counterexample: z
    .object({
      input: z.string(),
      expected: z.string(),
      actual: z.string(),
      verdict: z.enum(VERDICTS),
      message: z.string(),
      /** False if the input was too long to send whole. */
      whole: z.boolean(),
    })
    .nullable(),
  hints: z.array(
    z.object({
      kind: z.enum(HINT_KINDS),
      line: z.number().nullable(),
      column: z.number().nullable(),
      message: z.string(),
      advice: z.string(),
    }),
  ),
  growth: z
    .object({
      sizeMeans: z.string(),
      points: z.array(z.object({ size: z.number(), timeMs: z.number(), referenceMs: z.number() })),
      maxSize: z.number(),
      /** How many cases of that size the prediction is for. */
      cases: z.number(),
      predictedMs: z.number(),
      limitMs: z.number(),
    })
    .nullable(),
});
export type ExplanationView = z.infer<typeof explanation>;
