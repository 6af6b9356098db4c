// What a supervisor and its runner say to each other. A frame is two 32-bit lengths, a JSON message and bytes.
import type { Ending, StartOptions } from '../runtime/host.ts';

export const FRAME_PREFIX_BYTES = 8;

/** The name of the user's script in stack traces. */
export const PROGRAM_FILENAME = '/solution/main.js';

/** Sent with the program's standard input as its payload. */
export interface RunnerJob {
  code: string;
  memoryMb: number;
  options: StartOptions;
}

export type RunnerMessage =
  /** A fresh isolate is waiting. */
  | { type: 'ready' }
  | { type: 'output'; stream: 1 | 2 }
  | { type: 'ended'; cpuMs: number; ending: Ending | 'out-of-memory' };

export function encodeFrame(message: RunnerJob | RunnerMessage, payloadBytes = 0): Buffer {
  const json = JSON.stringify(message);
  const head = Buffer.allocUnsafe(FRAME_PREFIX_BYTES + Buffer.byteLength(json));
  head.writeUInt32LE(head.length - FRAME_PREFIX_BYTES, 0);
  head.writeUInt32LE(payloadBytes, 4);
  head.write(json, FRAME_PREFIX_BYTES);
  return head;
}
