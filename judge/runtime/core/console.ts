import { indexInText } from './intrinsics.ts';
import { errorOutput, type Output, standardOutput } from './output.ts';
import { loadLazy } from './scripts.ts';

/** What `lazy/console-methods.ts` adds. */
const RARE_METHODS = [
  ...['assert', 'clear', 'count', 'countReset', 'dir', 'dirxml', 'group', 'groupCollapsed', 'groupEnd'],
  ...['table', 'time', 'timeEnd', 'timeLog', 'trace'],
];

/** Where a console's lines go. */
export interface Printer {
  print(text: string): void;
}

/** Prints to an output, by way of its stream only if the program has replaced that stream's `write`. */
export class OutputPrinter implements Printer {
  readonly #output: Output;
  stream: { write(text: string): unknown } | undefined;
  originalWrite: unknown;

  constructor(output: Output) {
    this.#output = output;
  }

  print(text: string): void {
    if (this.stream && this.stream.write !== this.originalWrite) this.stream.write(text);
    else this.#output.writeText(text);
  }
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
  printer.print(indent === '' ? `${text}\n` : `${indent}${text.replaceAll('\n', `\n${indent}`)}\n`);
}

export type Methods = Record<string, (...args: never[]) => void>;

/** No method uses `this`, so all of them work when taken off the console. */
export function createConsole(out: Printer, error: Printer): Methods {
  const state: ConsoleState = { out, error, indent: '' };
  const log = (...values: unknown[]) => printLine(state, out, formatValues(values));
  const warn = (...values: unknown[]) => printLine(state, error, formatValues(values));
  const methods: Methods = { log, info: log, debug: log, warn, error: warn };
  let rare: Methods | undefined;
  for (const name of RARE_METHODS) {
    methods[name] = (...args) => {
      rare ??= loadLazy('console-methods').createMethods(state);
      rare[name]?.(...args);
    };
  }
  return methods;
}

export const standardPrinter = new OutputPrinter(standardOutput);
export const errorPrinter = new OutputPrinter(errorOutput);
export const console = createConsole(standardPrinter, errorPrinter);
