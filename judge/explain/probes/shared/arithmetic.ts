// An instrumented program does its arithmetic through these functions, which compare each result with the exact one.
import type { CheckEvent } from '../../check-report.ts';
import { orders } from './orders.ts';

/** A place in the user's source, as `LINE:COLUMN`, with `!` after it where the code asks for 32 bits on purpose. */
type Site = string;
type Operation = (left: number, right: number) => number;

const MAX_EVENTS = 150;
const MAX_TRACKED_VALUES = 50_000;
const MAX_EXACT_BITS = 4096;
const MAX_SHOWN_DIGITS = 40;
const INTEGER_TEXT = /^\s*[+-]?\d+\s*$/;

/** These work on numbers, on bigints and on whatever else the program passes, just as its own operators would. */
const OPERATIONS: Record<string, Operation> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
};
const BITWISE = new Set(['&', '|', '^', '<<', '>>', '>>>']);

/** The first at each site. */
export const events = new Map<Site, CheckEvent>();
/** Rounded values, and the site where each one's digits were first lost. */
const origins = new Map<unknown, Site>();

export const lineOf = (site: Site) => Number.parseInt(site, 10);

let onLoss = (_line: number): unknown => undefined;

export function listenForLosses(listener: typeof onLoss): void {
  onLoss = listener;
}

function digitsOf(value: number | bigint): string {
  const digits = Number.isInteger(value) ? String(BigInt(value)) : String(value);
  return digits.length > MAX_SHOWN_DIGITS && typeof value === 'number' ? String(value) : digits;
}

/** Gives the value that the program goes on with. */
function lose(
  site: Site,
  kind: 'rounding' | 'parsing' | 'bits',
  [operator, ...operands]: [string, ...number[]],
  exact: bigint | undefined,
  got: number,
): number {
  if (!events.has(site) && events.size < MAX_EVENTS) {
    onLoss(lineOf(site));
    const digits = String(exact ?? '');
    events.set(site, {
      kind,
      line: lineOf(site),
      column: Number.parseInt(site.slice(site.indexOf(':') + 1), 10),
      deliberate: site.endsWith('!'),
      operator,
      operands: operands.map(digitsOf),
      exact: digits.length > MAX_SHOWN_DIGITS ? '' : digits,
      got: digitsOf(got),
    });
  }
  if (orders.alteredLine === 0 || lineOf(site) !== orders.alteredLine) return got;
  return kind === 'bits' ? Number(exact ?? got) : got * (1 + Number.EPSILON);
}

function track(value: number, site: Site): void {
  if (origins.size < MAX_TRACKED_VALUES && !origins.has(value)) origins.set(value, site);
}

/** A rounded value is being used where its last digits count. */
function noteUse(value: unknown): void {
  const event = events.get(origins.get(value) ?? '');
  if (event) event.harmed = true;
}

const isHuge = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
const differs = (value: number, exact: bigint | undefined) =>
  !Number.isFinite(value) || BigInt(value) !== exact;

function exactly(operator: string, left: number, right: number): bigint | undefined {
  const isTooLong =
    operator === '**'
      ? right * Math.log2(Math.abs(left)) > MAX_EXACT_BITS
      : operator === '<<' && right > MAX_EXACT_BITS;
  if (isTooLong || (operator === '**' && right < 0)) return undefined;
  const operation = OPERATIONS[operator === '>>>' ? '>>' : operator] as unknown as (
    left: bigint,
    right: bigint,
  ) => bigint;
  return operation(BigInt(Math.trunc(left)), BigInt(Math.trunc(right)));
}

function checkConversion(site: Site, source: unknown, result: unknown): unknown {
  const isInteger = typeof source === 'bigint' || (typeof source === 'string' && INTEGER_TEXT.test(source));
  if (!isInteger || !isHuge(result)) return result;
  const exact = BigInt(source);
  if (!differs(result, exact)) return result;
  track(result, site);
  return lose(site, 'parsing', [typeof source === 'string' ? 'text' : 'bigint'], exact, result);
}

function checkArithmetic(site: Site, operator: string, left: number, right: number, result: number): number {
  const inherited = origins.get(left) ?? origins.get(right);
  if (inherited) track(result, inherited);
  if (inherited || operator === '/' || !Number.isInteger(left) || !Number.isInteger(right)) return result;
  const exact = exactly(operator, left, right);
  if (!differs(result, exact)) return result;
  track(result, site);
  return lose(site, 'rounding', [operator, left, right], exact, result);
}

function checkBitwise(site: Site, operator: string, left: number, right: number, result: number): number {
  const isShift = operator.length > 1;
  const fits =
    (left | 0) === left && (isShift ? right >= 0 && right < 32 && left >= 0 : (right | 0) === right);
  if ((fits && operator !== '<<') || !Number.isFinite(left) || !Number.isFinite(right)) return result;
  if (isShift && right < 0) return result;
  const exact = exactly(operator, left, right);
  return differs(result, exact) ? lose(site, 'bits', [operator, left, right], exact, result) : result;
}

/** An operand as a number. Arithmetic on text parses it on the way. */
function operand(site: Site, value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : Number.NaN;
  checkConversion(site, value, Number(value));
  return Number(value);
}

export function binary(site: Site, operator: string, leftValue: number, rightValue: number): unknown {
  const result: unknown = (OPERATIONS[operator] as Operation)(leftValue, rightValue);
  if (typeof result !== 'number') return result;
  const [left, right] = [operand(site, leftValue), operand(site, rightValue)];
  if (operator !== '%' && !BITWISE.has(operator))
    return isHuge(result) ? checkArithmetic(site, operator, left, right, result) : result;
  if (isHuge(left)) noteUse(left);
  if (isHuge(right)) noteUse(right);
  return operator === '%' ? result : checkBitwise(site, operator, left, right, result);
}

export function unary(site: Site, operator: '+' | '~', value: number): unknown {
  if (operator === '+') return checkConversion(site, value, +value);
  if (!Number.isFinite(value) || ~value === -Math.trunc(value) - 1) return ~value;
  noteUse(value);
  return lose(site, 'bits', ['~', value], ~BigInt(Math.trunc(value)), ~value);
}

/** Wraps a built-in that can lose digits or depend on them. Anything else under its name is left alone. */
export function watch(site: Site, builtIn: (...args: never[]) => unknown): unknown {
  const call = builtIn as (...args: unknown[]) => unknown;
  if (builtIn === Math.pow)
    return (base: number, exponent: number) =>
      typeof base === 'bigint' ? call(base, exponent) : binary(site, '**', base, exponent);
  if (builtIn === Math.imul) {
    return (left: number, right: number) => {
      const result = Math.imul(left, right);
      const exact =
        Number.isInteger(left) && Number.isInteger(right) ? exactly('*', left, right) : BigInt(result);
      return differs(result, exact) ? lose(site, 'bits', ['Math.imul', left, right], exact, result) : result;
    };
  }
  if (![Number, Number.parseInt, Number.parseFloat, BigInt].some((known) => known === builtIn))
    return builtIn;
  return (...args: unknown[]) => {
    if (builtIn === BigInt) noteUse(args[0]);
    const result = call(...args);
    const isOtherRadix = builtIn === Number.parseInt && Boolean(args[1]) && args[1] !== 10;
    return isOtherRadix ? result : checkConversion(site, args[0], result);
  };
}
