// Runs inside the sandbox. An instrumented program does its arithmetic through these functions, which
// compare each result with the exact one.
import { type Harm, type Loss, REPORT_MARK, type Site } from '../guilty-line/report.ts';

type Operation = (left: number, right: number) => number;

const MAX_REPORTS = 150;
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

const writeError = process.stderr.write.bind(process.stderr);
const reported = new Set<string>();
/** Rounded values, and the site where each one's digits were first lost. */
const origins = new Map<unknown, Site>();

// The program's own prints would crowd the reports out.
for (const method of ['log', 'error', 'warn', 'info', 'debug'] as const) console[method] = () => {};

function report(key: string, describe: () => Loss | Harm): void {
  if (reported.has(key) || reported.size >= MAX_REPORTS) return;
  reported.add(key);
  writeError(`\n${REPORT_MARK}${JSON.stringify(describe())}\n`);
}

function digitsOf(value: number | bigint): string {
  const digits = Number.isInteger(value) ? String(BigInt(value)) : String(value);
  return digits.length > MAX_SHOWN_DIGITS && typeof value === 'number' ? String(value) : digits;
}

function reportLoss(
  site: Site,
  kind: Loss['kind'],
  expression: () => string,
  exact: bigint | undefined,
  got: number,
): void {
  report(site, () => {
    const digits = exact === undefined ? '' : String(exact);
    return {
      site,
      kind,
      expression: expression(),
      exact: digits.length > MAX_SHOWN_DIGITS ? '' : digits,
      got: digitsOf(got),
    };
  });
}

function track(value: number, site: Site): void {
  if (origins.size < MAX_TRACKED_VALUES && !origins.has(value)) origins.set(value, site);
}

function noteUse(value: unknown): void {
  const site = origins.get(value);
  if (site) report(`harm ${site}`, () => ({ harmed: site }));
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

function checkConversion(site: Site, source: unknown, result: unknown): void {
  const isInteger = typeof source === 'bigint' || (typeof source === 'string' && INTEGER_TEXT.test(source));
  if (!isInteger || !isHuge(result)) return;
  const exact = BigInt(source);
  if (!differs(result, exact)) return;
  track(result, site);
  reportLoss(site, 'parsing', () => (typeof source === 'string' ? 'text' : 'bigint'), exact, result);
}

function checkArithmetic(site: Site, operator: string, left: number, right: number, result: number): void {
  const inherited = origins.get(left) ?? origins.get(right);
  if (inherited) {
    track(result, inherited);
  } else if (operator !== '/' && Number.isInteger(left) && Number.isInteger(right)) {
    const exact = exactly(operator, left, right);
    if (!differs(result, exact)) return;
    track(result, site);
    reportLoss(site, 'arithmetic', () => `${digitsOf(left)} ${operator} ${digitsOf(right)}`, exact, result);
  }
}

function checkBitwise(site: Site, operator: string, left: number, right: number, result: number): void {
  const isShift = operator.length > 1;
  const fits =
    (left | 0) === left && (isShift ? right >= 0 && right < 32 && left >= 0 : (right | 0) === right);
  if ((fits && operator !== '<<') || !Number.isFinite(left) || !Number.isFinite(right)) return;
  if (isShift && right < 0) return;
  const exact = exactly(operator, left, right);
  if (differs(result, exact))
    reportLoss(site, 'bitwise', () => `${digitsOf(left)} ${operator} ${digitsOf(right)}`, exact, result);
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
  if (operator === '%' || BITWISE.has(operator)) {
    if (isHuge(left)) noteUse(left);
    if (isHuge(right)) noteUse(right);
    if (operator !== '%') checkBitwise(site, operator, left, right, result);
  } else if (isHuge(result)) {
    checkArithmetic(site, operator, left, right, result);
  }
  return result;
}

export function unary(site: Site, operator: '+' | '~', value: number): unknown {
  const result = operator === '+' ? +value : ~value;
  if (operator === '+') checkConversion(site, value, result);
  else if (Number.isFinite(value) && result !== -Math.trunc(value) - 1) {
    noteUse(value);
    reportLoss(site, 'bitwise', () => `~${digitsOf(value)}`, ~BigInt(Math.trunc(value)), result);
  }
  return result;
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
      if (differs(result, exact))
        reportLoss(site, 'bitwise', () => `Math.imul(${left}, ${right})`, exact, result);
      return result;
    };
  }
  if (![Number, Number.parseInt, Number.parseFloat, BigInt].some((known) => known === builtIn))
    return builtIn;
  return (...args: unknown[]) => {
    if (builtIn === BigInt) noteUse(args[0]);
    const result = call(...args);
    const isOtherRadix = builtIn === Number.parseInt && Boolean(args[1]) && args[1] !== 10;
    if (!isOtherRadix) checkConversion(site, args[0], result);
    return result;
  };
}
