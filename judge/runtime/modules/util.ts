import { formatValues } from '../core/console.ts';
import { checkCallback, nextTick } from '../core/event-loop.ts';
import { defineHidden, defineLazy } from '../core/lazy-property.ts';
import { loadLazy, loadScript } from '../core/scripts.ts';
import { withUnsupported } from '../lib/errors.ts';

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** Templates import these for debugging and never call them, so the formatter waits for a call. */
function forwardToFormatter(name: 'inspect' | 'formatWithOptions' | 'stripVTControlCharacters') {
  return (...args: unknown[]): string => Reflect.apply(loadLazy('inspect')[name], undefined, args);
}

const inspect = Object.assign(forwardToFormatter('inspect'), {
  custom: Symbol.for('nodejs.util.inspect.custom'),
});
for (const name of ['defaultOptions', 'colors', 'styles']) {
  const descriptor = {
    __proto__: null,
    get: () => Reflect.get(loadLazy('inspect').inspect, name),
    set: (value: unknown) => Reflect.set(loadLazy('inspect').inspect, name, value),
  };
  Object.defineProperty(inspect, name, descriptor);
}

function promisify(original: Callable): Callable {
  checkCallback(original);
  const custom = Reflect.get(original, PROMISIFIED);
  if (custom) return custom;
  return function (...args) {
    return new Promise((resolve, reject) => {
      original.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
    });
  };
}
promisify.custom = PROMISIFIED;

function callbackify(original: Callable): Callable {
  return function (...args) {
    const callback = args.pop() as Callable;
    (original.apply(this, args) as Promise<unknown>).then(
      (value) => nextTick(callback, null, value),
      (error) => nextTick(callback, error),
    );
  };
}

function inherits(child: Callable, parent: Callable): void {
  defineHidden(child, 'super_', parent);
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

const util = {
  format: (...values: unknown[]) => formatValues(values),
  formatWithOptions: forwardToFormatter('formatWithOptions'),
  stripVTControlCharacters: forwardToFormatter('stripVTControlCharacters'),
  inspect,
  promisify,
  callbackify,
  inherits,
  isArray: Array.isArray,
  isDeepStrictEqual: (left: unknown, right: unknown) => loadLazy('deep-equal').isDeepEqual(left, right, true),
  deprecate: (original: Callable) => original,
  // NODE_DEBUG is never set, and the output is never a terminal.
  debuglog: () => Object.assign(() => {}, { enabled: false }),
  styleText: (_style: unknown, text: string) => text,
};
defineLazy(util, 'types', () => loadScript('modules/util/types').default);
defineLazy(util, 'TextEncoder', () => loadScript('lazy/text-coding').TextEncoder);
defineLazy(util, 'TextDecoder', () => loadScript('lazy/text-coding').TextDecoder);

export default withUnsupported(
  'util',
  util,
  'parseArgs parseEnv getCallSites getSystemErrorName MIMEType diff',
);
