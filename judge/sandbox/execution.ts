import type { Ending, StartOptions } from '../runtime/host.ts';

export interface Limits {
  /** CPU time. */
  timeMs: number;
  memoryMb: number;
  outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = { timeMs: 2000, memoryMb: 256, outputBytes: 8 * 1024 * 1024 };

export interface Job {
  code: string;
  input: Buffer;
  limits: Limits;
  options: StartOptions;
}

/** The limit that a program passed. */
export type Breach = 'cpu-time' | 'wall-time' | 'memory' | 'stack' | 'output';

export interface Execution {
  /** How the program ended by itself. Absent if it was stopped. */
  ending?: Ending;
  breach?: Breach;
  stdout: Buffer;
  stderr: Buffer;
  timeMs: number;
  memoryKb: number;
}

/** The sandbox failed for reasons of its own. This is never the program's fault. */
export class SandboxError extends Error {}

export function wallLimitMs(limits: Limits): number {
  return 2 * limits.timeMs + 1000;
}
