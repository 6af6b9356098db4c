// Programs start themselves again as a worker to get a deep stack. They have one here, so the worker is a
// second evaluation of the program on the same thread, with the same globals and standard streams.
import { nextTick, queueInputOutput, queueWhenIdle } from '../core/event-loop.ts';
import { PROGRAM_PATH } from '../core/process.ts';
import { createInstance, evaluate } from '../core/program.ts';
import { require } from '../core/require.ts';
import { InputStream } from '../lazy/input-stream.ts';
import { OutputStream } from '../lazy/output-stream.ts';
import { structuredClone } from '../lazy/structured-clone.ts';
import { unsupportedError, withUnsupported } from '../lib/errors.ts';
import { EventEmitter } from './events.ts';
import { resolve } from './path.ts';

interface WorkerOptions {
  eval?: boolean;
  workerData?: unknown;
  resourceLimits?: object;
  stdin?: boolean;
}

let lastThreadId = 0;

/** One end of the channel between a worker and its parent. */
class Port extends EventEmitter {
  #other: Port | undefined;

  static connect(first: Port, second: Port): void {
    first.#other = second;
    second.#other = first;
  }

  postMessage(message: unknown): void {
    const copy = structuredClone(message);
    queueInputOutput(() => this.#other?.emit('message', copy));
  }

  // An open channel never keeps the program alive, so these have nothing to change.
  close(): void {}

  ref(): void {}

  unref(): void {}
}

/** The worker reads the real input itself, so only `process.stdin.pipe(worker.stdin)` can be honoured. */
function createWorkerInput(): OutputStream {
  const stream = new OutputStream(-1, undefined);
  stream.write = () => {
    throw unsupportedError('Writing to worker.stdin');
  };
  return stream.on('pipe', (source: InputStream) => {
    stream.write = () => true;
    // Nothing of the input may be lost before the worker asks for it.
    nextTick(() => {
      source.unpipe(stream).readableFlowing = null;
    });
  });
}

class Worker extends Port {
  readonly threadId = ++lastThreadId;
  readonly stdin: OutputStream | null;
  // The worker prints to the real streams, which leaves these empty.
  readonly stdout = new InputStream(false);
  readonly stderr = new InputStream(false);

  constructor(source: unknown, options: WorkerOptions = {}) {
    super();
    const isSelf = !options.eval && resolve(`${source}`.replace(/^file:\/\//, '')) === PROGRAM_PATH;
    if (!isSelf && !options.eval) throw unsupportedError('A Worker that runs another file');
    this.stdin = options.stdin ? createWorkerInput() : null;
    const parentPort = new Port();
    Port.connect(this, parentPort);
    const inside = {
      ...workerThreads,
      isMainThread: false,
      threadId: this.threadId,
      parentPort,
      workerData: structuredClone(options.workerData),
      resourceLimits: options.resourceLimits ?? {},
    };
    const instance = createInstance(
      (name) => (/^(node:)?worker_threads$/.test(name) ? inside : require(name)),
      true,
    );
    const run = () => {
      if (isSelf) evaluate(instance, () => {});
      else new Function('require', 'module', `${source}`)(instance.require, instance.module);
    };
    queueInputOutput(() => this.#start(run));
  }

  async terminate(): Promise<number> {
    return 0;
  }

  #start(run: () => void): void {
    let exitCode = 0;
    queueWhenIdle(() => this.emit('exit', exitCode));
    this.emit('online');
    try {
      run();
    } catch (error) {
      exitCode = 1;
      this.emit('error', error);
    }
  }
}

const workerThreads: object = withUnsupported(
  'worker_threads',
  { Worker, isMainThread: true, threadId: 0, parentPort: null, workerData: null, resourceLimits: {} },
  'MessageChannel BroadcastChannel receiveMessageOnPort',
);

export default workerThreads;
