/** What one replay holds at most. `support/probes/replay.py` has the same figures. */
export const LIMITS = {
  steps: 5000,
  valueLength: 200,
  variablesInFrame: 40,
  /** Of all the values together. */
  characters: 1_500_000,
  outputLength: 64 * 1024,
  /** Frames further out, except for the globals, keep the values that they had when they were last this near. */
  liveFrames: 4,
  timeMs: 2000,
};
