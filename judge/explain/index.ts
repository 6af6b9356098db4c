export { explain } from './explain.ts';
export { DEFAULT_EXPLAIN_SECONDS, type Explanation, HINT_KINDS } from './explanation.ts';
export { LIMITS as REPLAY_LIMITS } from './replay/limits.ts';
export { canReplay, recordReplay } from './replay/record-replay.ts';
export { recording } from './replay/recording.ts';
