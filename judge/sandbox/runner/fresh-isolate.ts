import type IsolatedVM from 'isolated-vm';
import type { CompiledProgram, Ending, Host, Runtime } from '../../runtime/host.ts';
import { PROGRAM_FILENAME, type RunnerJob, type RunnerMessage } from '../protocol.ts';
import { ivm } from './addon.ts';
import { flush, queueOutput } from './channel.ts';
import { compileRuntimeScript } from './scripts.ts';
import { StandardInput } from './standard-input.ts';

const MAX_ERROR_CHARACTERS = 8192;
const BOOT = 'const module = { exports: {} }; $0(module, module.exports); return module.exports.boot($1);';
const sleeper = new Int32Array(new SharedArrayBuffer(4));

function threadCpuMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** The program can tamper with the runtime, so nothing that comes out of the isolate is trusted. */
function sanitise({ exitCode, error }: Ending): Ending {
  const clip = (text: unknown) => String(text).slice(0, MAX_ERROR_CHARACTERS);
  return {
    exitCode: Number(exitCode) & 0xff,
    ...(error && {
      error: { name: clip(error.name), message: clip(error.message), stack: clip(error.stack) },
    }),
  };
}

/** An isolate with the runtime loaded, made ahead of time and used for exactly one run. */
export class FreshIsolate {
  readonly memoryMb: number;
  readonly #isolate: IsolatedVM.Isolate;
  readonly #context: IsolatedVM.Context;
  readonly #runtime: IsolatedVM.Reference<Runtime>;
  #input = new StandardInput(Buffer.alloc(0));
  #ending: Ending | undefined;

  constructor(memoryMb: number) {
    this.memoryMb = memoryMb;
    // The supervisor enforces the limit. V8 is told it too, so that it collects garbage in time.
    this.#isolate = new ivm.Isolate({ memoryLimit: Math.max(8, Math.ceil(memoryMb)) });
    this.#context = this.#isolate.createContextSync();
    const callbacks = Object.entries(this.#createHost()).map(([name, call]) => [
      name,
      new ivm.Callback(call),
    ]);
    const host = new ivm.ExternalCopy(Object.fromEntries(callbacks)).copyInto({ release: true });
    this.#runtime = this.#context.evalClosureSync(BOOT, [this.#loadScript('boot'), host], {
      result: { reference: true },
    });
  }

  run({ code, options }: RunnerJob, input: Buffer): Extract<RunnerMessage, { type: 'ended' }> {
    this.#input = new StandardInput(input);
    const start = this.#runtime.getSync('start', { reference: true });
    const step = this.#runtime.getSync('step', { reference: true });
    const program = this.#evaluate<CompiledProgram>(
      this.#isolate.compileScriptSync(code, { filename: PROGRAM_FILENAME }),
    );
    const startedAt = threadCpuMs();
    this.#enter(() => start.applySync(undefined, [program, options], { arguments: { copy: true } }));
    while (!this.#ending && !this.#isolate.isDisposed) {
      const waitMs = this.#enter(() => step.applySync());
      if (typeof waitMs === 'number' && waitMs > 0) Atomics.wait(sleeper, 0, 0, waitMs);
    }
    // Besides `exit`, only isolated-vm's memory limit disposes of the isolate.
    return { type: 'ended', cpuMs: threadCpuMs() - startedAt, ending: this.#ending ?? 'out-of-memory' };
  }

  dispose(): void {
    if (!this.#isolate.isDisposed) this.#isolate.dispose();
  }

  /** Calls into the isolate. An unhandled rejection surfaces here, after the microtasks have run. */
  #enter<Result>(call: () => Result): Result | undefined {
    try {
      return call();
    } catch (thrown) {
      if (this.#isolate.isDisposed) return undefined;
      const { name, message, stack = '' } = thrown instanceof Error ? thrown : new Error(String(thrown));
      const fail = this.#runtime.getSync('unhandledRejection', { reference: true });
      try {
        fail.applySync(undefined, [{ name, message, stack }], { arguments: { copy: true } });
      } catch {
        if (!this.#isolate.isDisposed)
          this.#ending = sanitise({ exitCode: 1, error: { name, message, stack } });
      }
      return undefined;
    }
  }

  #evaluate<Value>(script: IsolatedVM.Script): IsolatedVM.Dereference<Value> {
    return script.runSync(this.#context, { reference: true, release: true }).derefInto({ release: true });
  }

  #loadScript(name: string): IsolatedVM.Dereference<unknown> {
    return this.#evaluate(compileRuntimeScript(this.#isolate, name));
  }

  #createHost(): Record<keyof Host, (...args: never[]) => unknown> {
    return {
      readText: () => this.#input.readText(),
      readBytes: (most: number) => this.#input.readBytes(most),
      write: (stream: number, data: string | Uint8Array, more: boolean) => {
        if (this.#ending) return;
        queueOutput(stream === 1 ? 1 : 2, data instanceof Uint8Array ? data : Buffer.from(String(data)));
        if (!more) flush();
      },
      now: () => performance.now(),
      loadScript: (name: string) => this.#loadScript(String(name)),
      exit: (ending: Ending) => {
        this.#ending ??= sanitise(ending);
        this.dispose();
      },
    };
  }
}
