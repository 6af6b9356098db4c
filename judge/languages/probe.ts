// A probe is what a copy of a program is built with, so that it reports on itself.
import { SCRATCH_FOLDER } from '../sandbox/protocol.ts';

/** `checks` finds faults in arithmetic and indexing, and counts how often each line runs. `replay` records each step. */
export type Probe = 'checks' | 'replay';

/** The script that a probed TypeScript or JavaScript program calls. */
export const probeLibrary = (probe: Probe) => `powjudge/probes/${probe}`;

/** Where a probed native program finds its orders, as numbers. One in an isolate has them as arguments. */
export const PROBE_ORDERS = `${SCRATCH_FOLDER}/.orders`;

/** Where a probed program leaves its report. One that the sandbox stops leaves none, so it stops itself first. */
export const PROBE_REPORT = `${SCRATCH_FOLDER}/.probe`;

export interface ProbeOrders {
  /** It stops after this many steps, or this much time. */
  maxSteps: number;
  maxMs: number;
  /** On this line, a result that overflowed or was rounded is replaced with another. */
  alteredLine?: number | undefined;
  /** A replay starts after this many steps. It goes on past its last one, to see how the program ends. */
  skippedSteps?: number | undefined;
}
