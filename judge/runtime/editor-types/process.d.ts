// biome-ignore-all lint/suspicious/noExplicitAny: programs are written against Node's own types, which use it

declare namespace NodeJS {
  type EventEmitter = import('events');

  interface Events<Arguments extends Record<keyof Arguments, unknown[]>> {
    <Name extends keyof Arguments, Self>(
      this: Self,
      name: Name,
      listener: (...args: Arguments[Name]) => void,
    ): Self;
    <Self>(this: Self, name: string | symbol, listener: (...args: any[]) => void): Self;
  }

  interface ReadableStream extends EventEmitter, AsyncIterable<any> {
    readable: boolean;
    readableEnded: boolean;
    read(size?: number): any;
    setEncoding(encoding: BufferEncoding): this;
    pause(): this;
    resume(): this;
    isPaused(): boolean;
    pipe<Target extends WritableStream>(target: Target, options?: { end?: boolean }): Target;
    unpipe(target?: WritableStream): this;
    unshift(chunk: string | Uint8Array): void;
    toArray(): Promise<any[]>;
    destroy(error?: Error): this;
  }

  interface WritableStream extends EventEmitter {
    writable: boolean;
    write(data: string | Uint8Array, callback?: (error?: Error | null) => void): boolean;
    write(
      data: string | Uint8Array,
      encoding?: BufferEncoding,
      callback?: (error?: Error | null) => void,
    ): boolean;
    end(callback?: () => void): this;
    end(data: string | Uint8Array, callback?: () => void): this;
    setDefaultEncoding(encoding: BufferEncoding): this;
    cork(): void;
    uncork(): void;
    destroy(error?: Error): this;
  }

  interface ReadStream extends ReadableStream {
    fd: number;
    isTTY?: boolean;
    ref(): this;
    unref(): this;
  }

  interface WriteStream extends WritableStream {
    fd: number;
    isTTY?: boolean;
  }

  interface ProcessEnv {
    [name: string]: string | undefined;
  }

  interface MemoryUsage {
    rss: number;
    heapTotal: number;
    heapUsed: number;
    external: number;
    arrayBuffers: number;
  }

  interface ProcessEvents {
    exit: [code: number];
    beforeExit: [code: number];
    uncaughtException: [error: Error, origin: string];
    unhandledRejection: [reason: unknown, promise: Promise<unknown>];
  }

  interface Process {
    stdin: ReadStream;
    stdout: WriteStream;
    stderr: WriteStream;
    argv: string[];
    argv0: string;
    execArgv: string[];
    execPath: string;
    env: ProcessEnv;
    platform: string;
    arch: string;
    version: string;
    versions: { node: string; v8: string };
    pid: number;
    mainModule?: Module;
    exitCode: number | string | undefined;
    send?(message: unknown): boolean;
    exit(code?: number | string | null): never;
    abort(): never;
    cwd(): string;
    nextTick(callback: (...args: any[]) => void, ...args: any[]): void;
    openStdin(): ReadStream;
    emitWarning(warning: string | Error): void;
    getBuiltinModule(name: string): any;
    uptime(): number;
    hrtime: { (since?: [number, number]): [number, number]; bigint(): bigint };
    memoryUsage: { (): MemoryUsage; rss(): number };
    cpuUsage(since?: { user: number; system: number }): { user: number; system: number };
    on: Events<ProcessEvents>;
    once: Events<ProcessEvents>;
    off: Events<ProcessEvents>;
    addListener: Events<ProcessEvents>;
    removeListener: Events<ProcessEvents>;
    removeAllListeners(name?: string): this;
    emit(name: string, ...args: unknown[]): boolean;
  }
}

declare var process: NodeJS.Process;

declare module 'process' {
  export = process;
}

declare module 'console' {
  export = console;
}
