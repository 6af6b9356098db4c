// What the `checks` probe of any language reports: lines of JSON, of which the last tells how the run ended.
// The program could write the file itself, so nothing in it is trusted to be well formed.
import { z } from 'zod';

/** A result that is not the exact one. The program goes on with it, and may have meant to. */
export const LOSSES = ['overflow', 'narrowing', 'rounding', 'coarse', 'parsing', 'bits'] as const;

/** What the language leaves undefined, or ends a program for. */
export const FAULTS = [
  ...(['index', 'empty', 'zero-division', 'shift', 'bad-cast'] as const),
  ...(['misread', 'no-return', 'bad-address', 'abort'] as const),
] as const;

const text = z.string().max(400);

/** The first of its kind at its place. */
const checkEvent = z.object({
  kind: z.enum([...LOSSES, ...FAULTS, 'huge']),
  line: z.int().positive(),
  column: z.int().nonnegative().optional(),
  type: text.optional(),
  operator: text.optional(),
  operands: z.array(text).max(3).optional(),
  exact: text.optional(),
  got: text.optional(),
  /** The code asks for 32 bits in so many words. */
  deliberate: z.boolean().optional(),
  /** The rounded value was later used where its last digits count. */
  harmed: z.boolean().optional(),
  /** Of the largest integer on the line. A `hopeless` one was not even worked out. */
  digits: z.number().optional(),
  hopeless: z.boolean().optional(),
});
export type CheckEvent = z.output<typeof checkEvent>;

const ending = z.object({
  stopped: z.boolean(),
  elapsedMs: z.number(),
  /** A line, how often it ran, and the time that it took. A line may come several times. */
  lines: z.array(z.tuple([z.int(), z.number(), z.number()])),
});
export type Ending = z.output<typeof ending>;

export interface Report {
  /** In the order in which they happened. */
  events: CheckEvent[];
  /** Whether the probe cut the run short. */
  stopped: boolean;
  elapsedMs: number;
  stepsByLine: Map<number, number>;
  msByLine: Map<number, number>;
}

export function parseJsonLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export function readReport(file: Buffer): Report {
  const entries = file.toString().split('\n').map(parseJsonLine);
  const events = entries.flatMap((entry) => checkEvent.safeParse(entry).data ?? []);
  const [end] = entries.flatMap((entry) => ending.safeParse(entry).data ?? []);
  const [stepsByLine, msByLine] = [new Map<number, number>(), new Map<number, number>()];
  for (const [line, steps, ms] of end?.lines ?? []) {
    if (line > 0 && steps > (stepsByLine.get(line) ?? 0)) stepsByLine.set(line, steps);
    if (line > 0 && ms > 0) msByLine.set(line, ms);
  }
  return { events, stopped: end?.stopped ?? false, elapsedMs: end?.elapsedMs ?? 0, stepsByLine, msByLine };
}
