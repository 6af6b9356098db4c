import { errorPrinter, type OutputPrinter, standardPrinter } from '../core/console.ts';
import { nextTick } from '../core/event-loop.ts';
import { errorOutput, type Output, standardOutput } from '../core/output.ts';
import { writeData } from '../lib/write-data.ts';
import { EventEmitter } from '../modules/events.ts';

type Callback = (error?: null) => void;

/** A writable stream that is never full, so programs that wait for `drain` only when told to never wait. */
export class OutputStream extends EventEmitter {
  readonly fd: number;
  readonly #output: Output | undefined;
  #defaultEncoding: string | undefined;
  writable = true;
  writableEnded = false;
  writableFinished = false;
  writableNeedDrain = false;
  writableLength = 0;
  writableHighWaterMark = 64 * 1024;
  destroyed = false;

  constructor(fd: number, output: Output | undefined) {
    super();
    this.fd = fd;
    this.#output = output;
    // Bound, so that `const { write } = process.stdout` works.
    this.write = this.write.bind(this);
  }

  write(data: unknown, encoding?: string | Callback, callback?: Callback): boolean {
    writeData(this.#output, data, typeof encoding === 'string' ? encoding : this.#defaultEncoding);
    const done = typeof encoding === 'function' ? encoding : callback;
    if (typeof done === 'function') nextTick(done, null);
    return true;
  }

  end(...args: unknown[]): this {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined;
    if (args[0] !== undefined && args[0] !== null) this.write(args[0], args[1] as string);
    if (callback) nextTick(callback);
    if (this.writableEnded) return this;
    this.writableEnded = true;
    nextTick(() => {
      this.writableFinished = true;
      this.emit('finish');
      this.destroy();
    });
    return this;
  }

  close(callback?: Callback): void {
    this.end(callback);
  }

  destroy(): this {
    if (!this.destroyed) nextTick(() => this.emit('close'));
    this.destroyed = true;
    return this;
  }

  setDefaultEncoding(encoding: string): this {
    this.#defaultEncoding = encoding;
    return this;
  }

  /** On a pipe, Node's standard output is a socket, which has this method for its reading side. */
  setEncoding(): this {
    return this;
  }

  // Output is always gathered, so corking changes nothing.
  cork(): void {}

  uncork(): void {}
}

function createStandardStream(fd: number, output: Output, printer: OutputPrinter): OutputStream {
  const stream = new OutputStream(fd, output);
  printer.stream = stream;
  printer.originalWrite = stream.write;
  // Programs call this private method to make sure that no output is lost at exit.
  return Object.assign(stream, { _isStdio: true, _handle: { setBlocking: () => 0 } });
}

export const stdout = createStandardStream(1, standardOutput, standardPrinter);
export const stderr = createStandardStream(2, errorOutput, errorPrinter);
