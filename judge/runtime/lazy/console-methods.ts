// The methods of `console` that few programs use.
import { host } from '../core/bridge.ts';
import {
  type ConsoleState,
  createConsole,
  formatValues,
  type Methods,
  type Printer,
  printLine,
} from '../core/console.ts';
import { loadLazy } from '../core/scripts.ts';
import { formatTable } from '../lib/console-table.ts';
import { wrongType } from '../lib/errors.ts';

const INDENT = '  ';

function formatDuration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(3)}s` : `${Number(ms.toFixed(3))}ms`;
}

export function createMethods(state: ConsoleState): Methods {
  const counts = new Map<string, number>();
  const startTimes = new Map<string, number>();
  const log = (...values: unknown[]) => printLine(state, state.out, formatValues(values));
  const warn = (...values: unknown[]) => printLine(state, state.error, formatValues(values));

  function group(...labels: unknown[]): void {
    if (labels.length > 0) log(...labels);
    state.indent += INDENT;
  }

  function timeLog(label: unknown = 'default', ...values: unknown[]): void {
    const startMs = startTimes.get(`${label}`);
    if (startMs === undefined) warn(`Warning: No such label '${label}' for console.time()`);
    else log('%s: %s', label, formatDuration(host.now() - startMs), ...values);
  }

  return {
    Console,
    assert(condition: unknown, ...values: unknown[]) {
      if (condition) return;
      if (typeof values[0] === 'string') warn(`Assertion failed: ${values[0]}`, ...values.slice(1));
      else warn('Assertion failed', ...values);
    },
    // Only a terminal is cleared.
    clear() {},
    count(label: unknown = 'default') {
      const count = (counts.get(`${label}`) ?? 0) + 1;
      counts.set(`${label}`, count);
      log(`${label}: ${count}`);
    },
    countReset: (label: unknown = 'default') => counts.delete(`${label}`),
    dir: (value: unknown, options?: object) =>
      log(loadLazy('inspect').inspect(value, { customInspect: false, ...options })),
    dirxml: log,
    group,
    groupCollapsed: group,
    groupEnd() {
      state.indent = state.indent.slice(INDENT.length);
    },
    table: (data: unknown, columns?: string[]) =>
      log(typeof data === 'object' && data !== null ? formatTable(data, columns) : data),
    time(label: unknown = 'default') {
      if (!startTimes.has(`${label}`)) startTimes.set(`${label}`, host.now());
    },
    timeLog,
    timeEnd(label: unknown = 'default') {
      timeLog(label);
      startTimes.delete(`${label}`);
    },
    trace(...values: unknown[]) {
      const frames = (new Error().stack ?? '').split('\n').filter((line) => /^ +at (?!.*node:)/.test(line));
      warn([values.length > 0 ? `Trace: ${formatValues(values)}` : 'Trace', ...frames].join('\n'));
    },
  };
}

function Console(first: Printer | { stdout: Printer; stderr?: Printer }, second?: Printer): Methods {
  const { stdout, stderr = stdout } = first && 'stdout' in first ? first : { stdout: first, stderr: second };
  if (typeof stdout?.write !== 'function') throw wrongType('stdout', 'a writable stream', stdout);
  const methods = createConsole(stdout, stderr);
  // Any look-up that fails adds the rare methods, which must be there to be copied.
  Reflect.has(methods, 'table');
  return Object.assign(Object.create((new.target ?? Console).prototype), methods);
}
