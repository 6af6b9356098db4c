import type { AbortSignal } from '../../lazy/abort.ts';
import { namedError, withCode } from '../../lib/errors.ts';
import timers from '../timers.ts';

interface Options {
  signal?: AbortSignal;
  ref?: boolean;
}

type Start = (done: () => void) => { close(): unknown; unref(): unknown };

function wait(start: Start, value: unknown, { signal, ref }: Options = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const pending = start(() => resolve(value));
    const abort = () => {
      pending.close();
      reject(withCode(namedError('AbortError', 'The operation was aborted'), 'ABORT_ERR'));
    };
    if (ref === false) pending.unref();
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  });
}

function setTimeout(delay?: number, value?: unknown, options?: Options): Promise<unknown> {
  return wait((done) => timers.setTimeout(done, delay), value, options);
}

function setImmediate(value?: unknown, options?: Options): Promise<unknown> {
  return wait(timers.setImmediate, value, options);
}

async function* setInterval(delay?: number, value?: unknown, options?: Options): AsyncGenerator<unknown> {
  for (;;) yield await setTimeout(delay, value, options);
}

export default {
  setTimeout,
  setImmediate,
  setInterval,
  scheduler: {
    wait: (delay: number, options?: Options) => setTimeout(delay, undefined, options),
    yield: () => setImmediate(),
  },
};
