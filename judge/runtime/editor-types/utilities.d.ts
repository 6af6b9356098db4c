// biome-ignore-all lint/suspicious/noExplicitAny: programs are written against Node's own types, which use it

declare module 'assert' {
  type Message = string | Error;
  type Comparison = (actual: unknown, expected: unknown, message?: Message) => void;
  type Attempt = (() => Promise<unknown>) | Promise<unknown>;

  function assert(value: unknown, message?: Message): asserts value;

  namespace assert {
    class AssertionError extends Error {
      constructor(options: { message?: string; actual?: unknown; expected?: unknown; operator?: string });
      actual: unknown;
      expected: unknown;
      operator: string;
      code: 'ERR_ASSERTION';
    }
    function ok(value: unknown, message?: Message): asserts value;
    function fail(message?: Message): never;
    function strictEqual<Value>(actual: unknown, expected: Value, message?: Message): asserts actual is Value;
    function deepStrictEqual<Value>(
      actual: unknown,
      expected: Value,
      message?: Message,
    ): asserts actual is Value;
    const equal: Comparison;
    const notEqual: Comparison;
    const notStrictEqual: Comparison;
    const deepEqual: Comparison;
    const notDeepEqual: Comparison;
    const notDeepStrictEqual: Comparison;
    function match(text: string, pattern: RegExp, message?: Message): void;
    function doesNotMatch(text: string, pattern: RegExp, message?: Message): void;
    function ifError(value: unknown): void;
    function throws(action: () => unknown, expected?: unknown, message?: Message): void;
    function doesNotThrow(action: () => unknown, unwanted?: unknown): void;
    function rejects(action: Attempt, expected?: unknown, message?: Message): Promise<void>;
    function doesNotReject(action: Attempt, unwanted?: unknown): Promise<void>;
    const strict: typeof assert;
  }

  export = assert;
}

declare module 'assert/strict' {
  import assert = require('node:assert');
  export = assert;
}

declare module 'util' {
  interface InspectOptions {
    depth?: number | null;
    colors?: boolean;
    compact?: boolean | number;
    breakLength?: number;
    maxArrayLength?: number | null;
    maxStringLength?: number | null;
    showHidden?: boolean;
    sorted?: boolean;
    numericSeparator?: boolean;
  }

  function inspect(value: unknown, options?: InspectOptions): string;
  function inspect(value: unknown, showHidden?: boolean, depth?: number | null, colors?: boolean): string;
  namespace inspect {
    const custom: unique symbol;
    let defaultOptions: InspectOptions;
  }
  function format(...values: unknown[]): string;
  function formatWithOptions(options: InspectOptions, ...values: unknown[]): string;
  function isDeepStrictEqual(left: unknown, right: unknown): boolean;
  function promisify(original: (...args: any[]) => unknown): (...args: any[]) => Promise<any>;
  function callbackify(original: (...args: any[]) => Promise<unknown>): (...args: any[]) => void;
  function inherits(child: unknown, parent: unknown): void;
  const types: typeof import('util/types');
  const TextEncoder: typeof globalThis.TextEncoder;
  const TextDecoder: typeof globalThis.TextDecoder;
}

declare module 'util/types' {
  function isMap(value: unknown): value is Map<unknown, unknown>;
  function isSet(value: unknown): value is Set<unknown>;
  function isDate(value: unknown): value is Date;
  function isRegExp(value: unknown): value is RegExp;
  function isPromise(value: unknown): value is Promise<unknown>;
  function isNativeError(value: unknown): value is Error;
  function isArrayBuffer(value: unknown): value is ArrayBuffer;
  function isTypedArray(value: unknown): value is ArrayBufferView;
}

declare module 'timers' {
  const setTimeout: typeof globalThis.setTimeout;
  const setInterval: typeof globalThis.setInterval;
  const setImmediate: typeof globalThis.setImmediate;
  const clearTimeout: typeof globalThis.clearTimeout;
  const clearInterval: typeof globalThis.clearInterval;
  const clearImmediate: typeof globalThis.clearImmediate;
}

declare module 'timers/promises' {
  interface TimerOptions {
    signal?: AbortSignal;
    ref?: boolean;
  }

  function setTimeout<Value = void>(delayMs?: number, value?: Value, options?: TimerOptions): Promise<Value>;
  function setImmediate<Value = void>(value?: Value, options?: TimerOptions): Promise<Value>;
  function setInterval<Value = void>(
    delayMs?: number,
    value?: Value,
    options?: TimerOptions,
  ): AsyncIterable<Value>;
}

declare module 'perf_hooks' {
  const performance: typeof globalThis.performance;
}

declare module 'path' {
  interface ParsedPath {
    root: string;
    dir: string;
    base: string;
    name: string;
    ext: string;
  }

  const sep: '/';
  const delimiter: ':';
  function join(...paths: string[]): string;
  function resolve(...paths: string[]): string;
  function normalize(path: string): string;
  function relative(from: string, to: string): string;
  function isAbsolute(path: string): boolean;
  function dirname(path: string): string;
  function basename(path: string, suffix?: string): string;
  function extname(path: string): string;
  function parse(path: string): ParsedPath;
  function format(parts: Partial<ParsedPath>): string;
}

declare module 'os' {
  const EOL: string;
  function platform(): string;
  function type(): string;
  function arch(): string;
  function endianness(): 'LE' | 'BE';
  function hostname(): string;
  function homedir(): string;
  function tmpdir(): string;
  function userInfo(): { username: string; homedir: string };
  function totalmem(): number;
  function freemem(): number;
  function availableParallelism(): number;
}

declare module 'url' {
  function fileURLToPath(url: string | URL): string;
  function pathToFileURL(path: string): URL;
  type URL = globalThis.URL;
  const URL: typeof globalThis.URL;
}

declare module 'module' {
  function createRequire(from: string | URL): NodeJS.Require;
}

declare module 'tty' {
  function isatty(fd: number): boolean;
}

declare module 'v8' {
  /** Does nothing. The stack is as deep as the memory limit allows. */
  function setFlagsFromString(flags: string): void;
}

declare module 'crypto' {
  interface Hash {
    update(data: string | ArrayBufferView, encoding?: BufferEncoding): this;
    digest(): Buffer;
    digest(encoding: BufferEncoding): string;
  }

  /** MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512. */
  function createHash(algorithm: string): Hash;
  function randomInt(leastOrLimit: number, limit?: number): number;
  function randomBytes(size: number): Buffer;
  function randomFillSync<View extends ArrayBufferView>(view: View): View;
  function getRandomValues<View extends ArrayBufferView>(view: View): View;
  function randomUUID(): string;
}

/** A worker can only be this program again, and it runs on the same thread. */
declare module 'worker_threads' {
  import { EventEmitter } from 'events';

  interface MessagePort extends EventEmitter {
    postMessage(message: unknown): void;
    close(): void;
  }

  class Worker extends EventEmitter {
    constructor(
      source: string | URL,
      options?: {
        eval?: boolean;
        workerData?: unknown;
        resourceLimits?: Record<string, number>;
        stdin?: boolean;
      },
    );
    readonly stdin: NodeJS.WritableStream | null;
    postMessage(message: unknown): void;
    terminate(): Promise<number>;
  }

  const isMainThread: boolean;
  const parentPort: MessagePort | null;
  const workerData: any;
}

/** A child can only be this program again, with the same standard streams. */
declare module 'child_process' {
  interface Options {
    stdio?: unknown;
    env?: NodeJS.ProcessEnv;
    execArgv?: string[];
  }

  type Start<Result> = (
    file: string,
    argsOrOptions?: readonly string[] | Options,
    options?: Options,
  ) => Result;

  const fork: Start<NodeJS.EventEmitter>;
  const spawn: Start<NodeJS.EventEmitter>;
  const spawnSync: Start<{ status: number | null }>;
  const execFileSync: Start<unknown>;
  function execSync(command: string, options?: Options): unknown;
}
