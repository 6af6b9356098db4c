// `process.stdin`. A full Readable takes milliseconds to load, so this is the part of one that programs use.
import { nextTick, queueInputOutput, queueWhenReadable } from '../core/event-loop.ts';
import { INPUT_PIECE_SIZE, readBytes, readText } from '../core/input.ts';
import { running } from '../core/program.ts';
import { loadBuffer, loadLazy, loadScript } from '../core/scripts.ts';
import { EventEmitter } from '../modules/events.ts';

type Chunk = string | Uint8Array;
type Listener = Parameters<EventEmitter['on']>[1];

interface Destination {
  write(chunk: Chunk): unknown;
  end(): unknown;
  emit?(name: string, source: unknown): unknown;
  _isStdio?: boolean;
}

/** A full Readable is loaded for these. */
const OPERATORS = ['toArray', 'map', 'filter', 'forEach', 'reduce', 'flatMap', 'take', 'drop', 'compose'];

/** Listeners that split the input into lines. They want text, and a piece at a time. */
export const lineReaders = new WeakSet<object>();

function join(first: Chunk | undefined, second: Chunk | undefined): Chunk | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  if (typeof first === 'string' || typeof second === 'string') return `${first}${second}`;
  return loadBuffer().Buffer.concat([first, second]);
}

export class InputStream extends EventEmitter {
  fd = 0;
  readable = true;
  readableEnded = false;
  readableEncoding: string | null = null;
  readableFlowing: boolean | null = null;
  readableHighWaterMark = INPUT_PIECE_SIZE;
  destroyed = false;
  readonly #hasInput: boolean;
  readonly #pipes = new Map<Destination, () => void>();
  #buffered: Chunk | undefined;
  #isExhausted = false;
  #isScheduled = false;

  constructor(hasInput: boolean) {
    super();
    this.#hasInput = hasInput;
  }

  get readableLength(): number {
    return this.#buffered?.length ?? 0;
  }

  override on(name: string | symbol, listener: Listener): this {
    super.on(name, listener);
    if (name === 'data' && this.readableFlowing !== false) this.resume();
    if (name === 'readable') {
      this.readableFlowing = false;
      this.#schedule();
    }
    return this;
  }

  override addListener(name: string | symbol, listener: Listener): this {
    return this.on(name, listener);
  }

  setEncoding(encoding?: string): this {
    this.readableEncoding = !encoding || /^utf-?8$/i.test(encoding) ? 'utf8' : encoding;
    if (typeof this.#buffered === 'object') this.#buffered = this.#decode(this.#buffered);
    return this;
  }

  resume(): this {
    this.readableFlowing = this.listenerCount('readable') === 0;
    this.#schedule();
    return this;
  }

  pause(): this {
    this.readableFlowing = false;
    return this;
  }

  isPaused(): boolean {
    return this.readableFlowing === false;
  }

  read(size?: number): Chunk | null {
    const chunk = this.#take(size ?? Math.max(1, this.readableLength));
    if (this.#isExhausted && this.#buffered === undefined) nextTick(() => this.#finish());
    else if (!this.#isExhausted && (chunk === undefined || this.#buffered === undefined)) this.#schedule();
    if (chunk !== undefined) this.emit('data', chunk);
    return chunk ?? null;
  }

  unshift(chunk: Chunk): void {
    const isText = this.readableEncoding !== null;
    this.#buffered = join(isText ? chunk.toString() : loadBuffer().Buffer.from(chunk), this.#buffered);
  }

  pipe<Target extends Destination>(destination: Target, options?: { end?: boolean }): Target {
    const onData = (chunk: Chunk) => destination.write(chunk);
    const onEnd = () => options?.end !== false && !destination._isStdio && destination.end();
    this.#pipes.set(destination, () => this.off('data', onData).off('end', onEnd));
    destination.emit?.('pipe', this);
    this.on('data', onData).once('end', onEnd).resume();
    return destination;
  }

  unpipe(destination?: Destination): this {
    for (const [target, detach] of this.#pipes) {
      if (destination && target !== destination) continue;
      detach();
      this.#pipes.delete(target);
    }
    return this.#pipes.size === 0 ? this.pause() : this;
  }

  destroy(error?: unknown): this {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.readable = false;
    nextTick(() => {
      if (error) this.emit('error', error);
      this.emit('close');
    });
    return this;
  }

  close(): void {
    this.destroy();
  }

  /** On a pipe, Node's standard input is a socket, which has these three. */
  end(): this {
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Chunk> {
    if (!this.readable) return;
    try {
      const chunks = loadLazy('iterate-events').iterateEvents(
        this,
        'data',
        ['end', 'close'],
        (chunk) => chunk,
      );
      this.resume();
      yield* chunks as AsyncIterable<Chunk>;
    } finally {
      this.destroy();
    }
  }

  iterator(): AsyncGenerator<Chunk> {
    return this[Symbol.asyncIterator]();
  }

  #decode(bytes: Uint8Array): Chunk {
    const buffer = loadBuffer().toBuffer(bytes);
    return this.readableEncoding ? buffer.toString(this.readableEncoding) : buffer;
  }

  #take(size: number): Chunk | undefined {
    const buffered = this.#buffered;
    if (buffered === undefined || size <= 0 || (size > buffered.length && !this.#isExhausted))
      return undefined;
    this.#buffered = size < buffered.length ? buffered.slice(size) : undefined;
    return size < buffered.length ? buffered.slice(0, size) : buffered;
  }

  /** Other listeners get all that there is, because many take their first chunk for the whole input. */
  #fetch(): Chunk | undefined {
    if (!this.#hasInput) return undefined;
    const isForLines = this.readableFlowing && this.listeners('data').every((each) => lineReaders.has(each));
    const most = isForLines ? INPUT_PIECE_SIZE : Infinity;
    if ((this.readableEncoding ?? (isForLines && 'utf8')) === 'utf8') return readText(most);
    const bytes = readBytes(most);
    return bytes.length > 0 ? this.#decode(bytes) : undefined;
  }

  #schedule(): void {
    if (this.#isScheduled || !this.readable) return;
    this.#isScheduled = true;
    const wasFlowing = this.readableFlowing;
    const hasLeftovers = this.readableFlowing && this.#buffered !== undefined;
    const mayWait = running.options.interactive && this.#hasInput && !hasLeftovers;
    (mayWait ? queueWhenReadable : queueInputOutput)(() => {
      this.#isScheduled = false;
      const wasCalledOff = wasFlowing && !this.readableFlowing && this.listenerCount('readable') === 0;
      if (this.readable && !wasCalledOff) this.#advance();
    });
  }

  #advance(): void {
    if (!this.#isExhausted && !(this.readableFlowing && this.#buffered !== undefined)) {
      const piece = this.#fetch();
      this.#isExhausted = piece === undefined;
      this.#buffered = join(this.#buffered, piece);
    }
    if (!this.readableFlowing) {
      // Like Node, it reads ahead until it holds a piece's worth.
      if (
        !this.#isExhausted &&
        this.readableLength < INPUT_PIECE_SIZE &&
        this.listenerCount('readable') > 0
      ) {
        this.#schedule();
      }
      this.emit('readable');
    } else if (this.#buffered === undefined) {
      this.#finish();
    } else {
      const chunk = this.#take(this.readableLength);
      this.#schedule();
      this.emit('data', chunk);
    }
  }

  #finish(): void {
    if (!this.readable || this.#buffered !== undefined) return;
    this.readable = false;
    this.readableEnded = true;
    this.emit('end');
    this.destroy();
  }
}

for (const name of OPERATORS) {
  Reflect.set(InputStream.prototype, name, function (this: InputStream, ...args: unknown[]) {
    const readable =
      loadScript<typeof import('../modules/stream.ts')>('modules/stream').default.Readable.from(this);
    return Reflect.apply(readable[name] as () => unknown, readable, args);
  });
}

export const stdin = new InputStream(true);
