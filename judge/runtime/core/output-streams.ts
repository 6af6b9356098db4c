import { inheritLazily } from './lazy-property.ts';
import { errorOutput, type Output, standardOutput } from './output.ts';
import { loadLazy } from './scripts.ts';

export interface WritableStream {
  fd: number;
  /** It does not use `this`, so it works when taken off the stream. */
  write(data: unknown, encoding?: unknown, callback?: unknown): boolean;
}

/** Writing text needs nothing else of a stream, so the rest of one is loaded when it is asked for. */
function createStandardStream(fd: number, output: Output): WritableStream {
  function write(data: unknown, encoding?: unknown, callback?: unknown): boolean {
    if (typeof data === 'string' && encoding === undefined && callback === undefined) output.writeText(data);
    else loadLazy('output-stream').writeChunk(output, data, encoding, callback);
    return true;
  }
  return inheritLazily({ fd, write }, () => loadLazy('output-stream').StandardStream.prototype);
}

export const standardStream = createStandardStream(1, standardOutput);
export const errorStream = createStandardStream(2, errorOutput);
