// Runs inside the sandbox: checks a program's arithmetic, counts how often its loops run, and times its huge integers.
import type { CheckEvent, Ending } from '../check-report.ts';
import { binary as checkedBinary, events, lineOf } from './shared/arithmetic.ts';
import { orders, reportAtExit, stop } from './shared/orders.ts';

export { unary, watch } from './shared/arithmetic.ts';

const STEPS_BETWEEN_LOOKS = 256;
/** About 10,000 digits. */
const HUGE = 1n << 33_000n;
const HUGE_DIGITS = 10_000;
const HOPELESS_DIGITS = 20_000_000;

const now = performance.now.bind(performance);
const started = now();
const steps: number[] = [];
const hugeByLine = new Map<number, CheckEvent & { digits: number; ms: number }>();

function stopIfLate(): void {
  if (now() - started > orders.maxMs) stop();
}

export function step(line: number): void {
  const count = (steps[line] ?? 0) + 1;
  steps[line] = count;
  if (count > orders.maxSteps) stop();
  if (count % STEPS_BETWEEN_LOOKS === 0) stopIfLate();
}

function log10(value: bigint): number {
  const hexadecimal = (value < 0n ? -value : value).toString(16);
  const leading = hexadecimal.slice(0, 12);
  return Math.log10(Number.parseInt(leading, 16)) + (hexadecimal.length - leading.length) * Math.log10(16);
}

/** Of a result that is yet to be worked out. 0 unless the operation can make a huge one from small ones. */
function digitsAhead(operator: string, left: bigint, right: bigint): number {
  if (operator === '**') return left > 1n || left < -1n ? Number(right) * log10(left) : 0;
  return operator === '<<' && left !== 0n ? Number(right) * Math.log10(2) : 0;
}

function workOnHuge(site: string, digits: number, work: () => unknown): unknown {
  const line = lineOf(site);
  const huge = hugeByLine.get(line) ?? { kind: 'huge', line, digits: 0, ms: 0 };
  hugeByLine.set(line, huge);
  huge.digits = Math.max(huge.digits, Math.min(digits, Number.MAX_VALUE));
  huge.hopeless = digits > HOPELESS_DIGITS;
  if (huge.hopeless) stop();
  const before = now();
  const result = work();
  huge.ms += now() - before;
  stopIfLate();
  return result;
}

let hugeOperations = 0;

export function binary(site: string, operator: string, left: never, right: never): unknown {
  if (typeof left !== 'bigint' || typeof right !== 'bigint')
    return checkedBinary(site, operator, left, right);
  let digits = digitsAhead(operator, left, right);
  if (digits < HUGE_DIGITS && left < HUGE && right < HUGE) return checkedBinary(site, operator, left, right);
  // Measuring a huge integer takes about as long as multiplying it.
  if (hugeOperations++ % STEPS_BETWEEN_LOOKS < 3)
    digits = Math.max(digits, log10(left > right ? left : right));
  return workOnHuge(site, digits, () => checkedBinary(site, operator, left, right));
}

reportAtExit((stopped) => {
  const huge = [...hugeByLine.values()];
  const lines: Ending['lines'] = huge.map(({ line, ms }) => [line, 0, ms]);
  for (const [line, count] of steps.entries()) if (count) lines.push([line, count, 0]);
  return [...events.values(), ...huge, { stopped, elapsedMs: now() - started, lines }];
});
