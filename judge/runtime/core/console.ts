import { indexInText } from './intrinsics.ts';
import { extendLazily } from './lazy-property.ts';
import { errorStream, standardStream } from './output-streams.ts';
import { loadLazy } from './scripts.ts';

/** Where a console's lines go. */
export interface Printer {
  write(text: string): unknown;
}

function formatPrimitive(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
    case 'bigint':
      return `${value}n`;
    case 'boolean':
    case 'undefined':
      return `${value}`;
    default:
      return value === null ? 'null' : undefined;
  }
}

/** `util.format`. Node's own formatter is large, so it is loaded only for objects and `%` patterns. */
export function formatValues(values: unknown[]): string {
  const first = values[0];
  const mayBePattern = values.length > 1 && typeof first === 'string' && indexInText(first, '%') >= 0;
  let line = '';
  for (let index = 0; index < values.length; index++) {
    const text = mayBePattern ? undefined : formatPrimitive(values[index]);
    if (text === undefined) return Reflect.apply(loadLazy('inspect').format, undefined, values);
    line = index === 0 ? text : `${line} ${text}`;
  }
  return line;
}

export interface ConsoleState {
  out: Printer;
  error: Printer;
  indent: string;
}

export function printLine(state: ConsoleState, printer: Printer, text: string): void {
  const { indent } = state;
  printer.write(indent === '' ? `${text}\n` : `${indent}${text.replaceAll('\n', `\n${indent}`)}\n`);
}

export type Methods = Record<string, (...args: never[]) => void>;

/** No method uses `this`, so all of them work when taken off the console. */
export function createConsole(out: Printer, error: Printer): Methods {
  const state: ConsoleState = { out, error, indent: '' };
  const log = (...values: unknown[]) => printLine(state, out, formatValues(values));
  const warn = (...values: unknown[]) => printLine(state, error, formatValues(values));
  const methods = { log, info: log, debug: log, warn, error: warn };
  return extendLazily(methods, () => loadLazy('console-methods').createMethods(state));
}

export const console = createConsole(standardStream, errorStream);
