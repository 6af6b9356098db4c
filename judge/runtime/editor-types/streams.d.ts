// biome-ignore-all lint/suspicious/noExplicitAny: programs are written against Node's own types, which use it

declare module 'events' {
  type Name = string | symbol;
  type Listener = (...args: any[]) => void;

  class EventEmitter {
    static defaultMaxListeners: number;
    static once(emitter: EventEmitter, name: Name): Promise<any[]>;
    static on(
      emitter: EventEmitter,
      name: Name,
      options?: { close?: string[] },
    ): AsyncIterableIterator<any[]>;
    on(name: Name, listener: Listener): this;
    once(name: Name, listener: Listener): this;
    off(name: Name, listener: Listener): this;
    addListener(name: Name, listener: Listener): this;
    prependListener(name: Name, listener: Listener): this;
    removeListener(name: Name, listener: Listener): this;
    removeAllListeners(name?: Name): this;
    emit(name: Name, ...args: any[]): boolean;
    listeners(name: Name): Listener[];
    listenerCount(name: Name): number;
    eventNames(): Name[];
    setMaxListeners(count: number): this;
  }

  namespace EventEmitter {
    export { EventEmitter };
  }

  export = EventEmitter;
}

declare module 'readline' {
  import { EventEmitter } from 'events';

  interface ReadLineOptions {
    input: NodeJS.ReadableStream;
    output?: NodeJS.WritableStream;
    prompt?: string;
    terminal?: boolean;
    crlfDelay?: number;
    historySize?: number;
  }

  class Interface extends EventEmitter {
    constructor(options: ReadLineOptions);
    on(name: 'line', listener: (line: string) => void): this;
    on(name: string | symbol, listener: (...args: any[]) => void): this;
    once(name: 'line', listener: (line: string) => void): this;
    once(name: string | symbol, listener: (...args: any[]) => void): this;
    question(query: string, callback: (answer: string) => void): void;
    prompt(): void;
    setPrompt(prompt: string): void;
    getPrompt(): string;
    write(text: string | Buffer): void;
    pause(): this;
    resume(): this;
    close(): void;
    [Symbol.dispose](): void;
    [Symbol.asyncIterator](): AsyncIterableIterator<string, any>;
  }

  type ReadLine = Interface;

  function createInterface(options: ReadLineOptions): Interface;
  function createInterface(input: NodeJS.ReadableStream, output?: NodeJS.WritableStream): Interface;
  const promises: typeof import('readline/promises');
}

declare module 'readline/promises' {
  import { Interface as CallbackInterface, type ReadLineOptions } from 'node:readline';

  class Interface extends CallbackInterface {
    question(query: string): Promise<string>;
  }

  function createInterface(options: ReadLineOptions): Interface;
  function createInterface(input: NodeJS.ReadableStream, output?: NodeJS.WritableStream): Interface;
}

declare module 'stream' {
  type Done = (error?: Error | null) => void;
  type TransformCallback = (error?: Error | null, data?: any) => void;

  interface Options<Self> {
    objectMode?: boolean;
    encoding?: BufferEncoding;
    highWaterMark?: number;
    decodeStrings?: boolean;
    read?(this: Self, size: number): void;
    write?(this: Self, chunk: any, encoding: BufferEncoding, done: Done): void;
    final?(this: Self, done: Done): void;
    transform?(this: Self, chunk: any, encoding: BufferEncoding, done: TransformCallback): void;
    flush?(this: Self, done: TransformCallback): void;
  }

  interface Readable extends NodeJS.ReadableStream {
    push(chunk: any): boolean;
  }
  const Readable: {
    new (options?: Options<Readable>): Readable;
    from(source: Iterable<any> | AsyncIterable<any>): Readable;
  };

  type Writable = NodeJS.WritableStream;
  const Writable: new (options?: Options<Writable>) => Writable;

  interface Duplex extends Readable, Writable {}
  const Duplex: new (options?: Options<Duplex>) => Duplex;
  type Transform = Duplex;
  const Transform: typeof Duplex;
  type PassThrough = Duplex;
  const PassThrough: typeof Duplex;

  function pipeline(...streamsThenCallback: any[]): NodeJS.WritableStream;
  function finished(stream: NodeJS.EventEmitter, callback: Done): () => void;
  const promises: typeof import('stream/promises');
}

declare module 'stream/promises' {
  function pipeline(...streams: any[]): Promise<void>;
  function finished(stream: NodeJS.EventEmitter): Promise<void>;
}

declare module 'stream/consumers' {
  function text(source: AsyncIterable<any>): Promise<string>;
  function json(source: AsyncIterable<any>): Promise<unknown>;
  function buffer(source: AsyncIterable<any>): Promise<Buffer>;
  function arrayBuffer(source: AsyncIterable<any>): Promise<ArrayBuffer>;
}
