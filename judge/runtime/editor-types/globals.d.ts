// biome-ignore-all lint/suspicious/noExplicitAny: programs are written against Node's own types, which use it

declare namespace NodeJS {
  interface Module {
    id: string;
    path: string;
    filename: string;
    exports: any;
    parent: Module | null | undefined;
    require: Require;
  }

  interface Require {
    <Name extends keyof Modules>(name: Name): Modules[Name];
    (name: string): any;
    main: Module | undefined;
    resolve(name: string): string;
  }

  interface Immediate {
    ref(): this;
    unref(): this;
    hasRef(): boolean;
  }

  interface Timeout extends Immediate {
    refresh(): this;
    close(): this;
    [Symbol.toPrimitive](): number;
  }

  interface ErrnoException extends Error {
    errno?: number;
    code?: string;
    path?: string;
    syscall?: string;
  }

  type Timer = Timeout;
  type Dict<Value> = Record<string, Value | undefined>;
}

interface ImportMeta {
  url: string;
  filename: string;
  dirname: string;
  main: boolean;
}

interface ErrorConstructor {
  stackTraceLimit: number;
  captureStackTrace(target: object, above?: unknown): void;
}

declare var global: typeof globalThis;
declare var require: NodeJS.Require;
declare var module: NodeJS.Module;
declare var exports: any;
declare var __filename: string;
declare var __dirname: string;

interface Console {
  Console: {
    new (stdout: NodeJS.WritableStream, stderr?: NodeJS.WritableStream): Console;
    new (streams: { stdout: NodeJS.WritableStream; stderr?: NodeJS.WritableStream }): Console;
  };
  log(...values: any[]): void;
  info(...values: any[]): void;
  debug(...values: any[]): void;
  /** Prints to error output, which is shown to you and never judged. */
  error(...values: any[]): void;
  warn(...values: any[]): void;
  trace(...values: any[]): void;
  assert(condition?: unknown, ...values: any[]): void;
  dir(value: any, options?: import('util').InspectOptions): void;
  table(data: any, columns?: readonly string[]): void;
  group(...labels: any[]): void;
  groupCollapsed(...labels: any[]): void;
  groupEnd(): void;
  count(label?: string): void;
  countReset(label?: string): void;
  time(label?: string): void;
  timeLog(label?: string, ...values: any[]): void;
  timeEnd(label?: string): void;
  clear(): void;
}

declare var console: Console;

declare function setTimeout<Args extends any[]>(
  callback: (...args: Args) => void,
  delayMs?: number,
  ...args: Args
): NodeJS.Timeout;
declare function setTimeout(callback: (value: undefined) => void, delayMs?: number): NodeJS.Timeout;
declare function setInterval<Args extends any[]>(
  callback: (...args: Args) => void,
  delayMs?: number,
  ...args: Args
): NodeJS.Timeout;
declare function setImmediate<Args extends any[]>(
  callback: (...args: Args) => void,
  ...args: Args
): NodeJS.Immediate;
declare function setImmediate(callback: (value: undefined) => void): NodeJS.Immediate;
declare function clearTimeout(timeout: NodeJS.Timeout | string | number | undefined): void;
declare function clearInterval(timeout: NodeJS.Timeout | string | number | undefined): void;
declare function clearImmediate(immediate: NodeJS.Immediate | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<Value>(value: Value, options?: { transfer?: ArrayBuffer[] }): Value;
declare function atob(base64: string): string;
declare function btoa(binary: string): string;

interface PerformanceEntry {
  name: string;
  entryType: string;
  startTime: number;
  duration: number;
}

declare var performance: {
  timeOrigin: number;
  /** Milliseconds since the program started. */
  now(): number;
  mark(name: string): PerformanceEntry;
  measure(name: string, startMark?: string, endMark?: string): PerformanceEntry;
  getEntries(): PerformanceEntry[];
  getEntriesByName(name: string): PerformanceEntry[];
  getEntriesByType(type: string): PerformanceEntry[];
  clearMarks(name?: string): void;
  clearMeasures(name?: string): void;
};

declare var crypto: {
  getRandomValues<View extends ArrayBufferView>(view: View): View;
  randomUUID(): string;
};

declare var TextEncoder: new () => TextEncoder;
interface TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
}

declare var TextDecoder: new (
  encoding?: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
) => TextDecoder;
interface TextDecoder {
  readonly encoding: string;
  decode(bytes?: ArrayBufferLike | ArrayBufferView, options?: { stream?: boolean }): string;
}

/** Only `file:` URLs are supported. */
declare var URL: new (url: string | URL, base?: string | URL) => URL;
interface URL {
  readonly href: string;
  readonly pathname: string;
  readonly protocol: string;
}

declare class AbortSignal {
  static abort(reason?: unknown): AbortSignal;
  static timeout(delayMs: number): AbortSignal;
  readonly aborted: boolean;
  readonly reason: any;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
  throwIfAborted(): void;
}

declare class AbortController {
  readonly signal: AbortSignal;
  abort(reason?: unknown): void;
}

declare namespace WebAssembly {
  type Source = ArrayBuffer | ArrayBufferView;
  type Imports = Record<string, Record<string, unknown>>;
  class Module {
    constructor(bytes: Source);
  }
  class Instance {
    constructor(module: Module, imports?: Imports);
    readonly exports: Record<string, any>;
  }
  class Memory {
    constructor(pages: { initial: number; maximum?: number });
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }
  function validate(bytes: Source): boolean;
  function compile(bytes: Source): Promise<Module>;
  function instantiate(bytes: Source, imports?: Imports): Promise<{ module: Module; instance: Instance }>;
  function instantiate(module: Module, imports?: Imports): Promise<Instance>;
}

/** The next line of the input without its break. At the end of the input it gives undefined. */
declare function readline(): string;
/** Prints the values with spaces between them, and a line break. */
declare function print(...values: unknown[]): void;
/** Prints the values with no line break. */
declare function write(...values: unknown[]): void;
declare function putstr(...values: unknown[]): void;
declare function printErr(...values: unknown[]): void;
declare function quit(code?: number): never;
