// The parts that the runtime uses of packages that ship no types.

declare module 'events' {
  // biome-ignore lint/suspicious/noExplicitAny: each event has its own arguments
  type Listener = (...args: any[]) => unknown;

  export default class EventEmitter {
    on(name: string | symbol, listener: Listener): this;
    addListener(name: string | symbol, listener: Listener): this;
    once(name: string | symbol, listener: Listener): this;
    off(name: string | symbol, listener: Listener): this;
    removeListener(name: string | symbol, listener: Listener): this;
    emit(name: string | symbol, ...args: unknown[]): boolean;
    listeners(name: string | symbol): Listener[];
    listenerCount(name: string | symbol): number;
    setMaxListeners(count: number): this;
    getMaxListeners(): number;
  }
}

declare module 'readable-stream/lib/stream.js' {
  const stream: { Readable: { from(source: unknown): Record<string, unknown> }; promises: object };
  export default stream;
}

/** Made by the build: a loader for each of tstl's files, by its path below `lib`. */
declare module 'tstl-files' {
  const files: Record<string, () => object>;
  export default files;
}
