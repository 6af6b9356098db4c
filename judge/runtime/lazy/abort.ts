import { guard } from '../core/event-loop.ts';
import { loadScript } from '../core/scripts.ts';
import { namedError } from '../lib/errors.ts';

type Listener = (event: { type: 'abort'; target: AbortSignal }) => void;

const listeners = new WeakMap<AbortSignal, Set<Listener>>();

function abort(
  signal: AbortSignal,
  reason: unknown = namedError('AbortError', 'This operation was aborted'),
) {
  if (signal.aborted) return signal;
  signal.aborted = true;
  signal.reason = reason;
  for (const listener of [signal.onabort, ...(listeners.get(signal) ?? [])]) {
    guard(() => listener?.call(signal, { type: 'abort', target: signal }));
  }
  return signal;
}

export class AbortSignal {
  aborted = false;
  reason: unknown;
  onabort: Listener | null = null;

  static abort(reason?: unknown): AbortSignal {
    return abort(new AbortSignal(), reason);
  }

  static timeout(delayMs: number): AbortSignal {
    const signal = new AbortSignal();
    const expire = () =>
      abort(signal, namedError('TimeoutError', 'The operation was aborted due to timeout'));
    loadScript<typeof import('../modules/timers.ts')>('modules/timers').setTimeout(expire, delayMs).unref();
    return signal;
  }

  addEventListener(type: string, listener: Listener): void {
    if (type === 'abort') listeners.set(this, (listeners.get(this) ?? new Set()).add(listener));
  }

  removeEventListener(type: string, listener: Listener): void {
    if (type === 'abort') listeners.get(this)?.delete(listener);
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }
}

export class AbortController {
  readonly signal = new AbortSignal();

  abort(reason?: unknown): void {
    abort(this.signal, reason);
  }
}
