// What the `replay` probe of any language reports: one line of JSON. The program could write the file itself.
import { z } from 'zod';
import { LIMITS } from './limits.ts';

const text = z.string().max(2 * LIMITS.valueLength);
const index = z.int().nonnegative();

/** One call. `caller` is an earlier frame, and `line` the line there that made the call. */
const frame = z.object({ name: text, caller: index.nullable(), line: index });

/** The state just before a line runs. */
const step = z.object({
  line: index,
  frame: index,
  /** The variables that differ from the step before: a frame, a name, and the value or null for one that is gone. */
  changes: z.array(z.tuple([index, text, text.nullable()])),
  /** How many characters of the output there are so far. */
  printed: index,
  /** Set if the line has run, and its function returns this. */
  returned: text.optional(),
});

export const recording = z.object({
  frames: z.array(frame),
  steps: z.array(step).max(LIMITS.steps),
  output: z.string().max(LIMITS.outputLength),
  /** How many steps the program took, recorded or not, and whether it then had to be stopped. */
  stepCount: index,
  stopped: z.boolean(),
  /** For each line where an integer lost digits or bits, the first step at which it did. */
  losses: z.array(z.tuple([index, index])),
});
export type Recording = z.output<typeof recording>;
