import { type Integer, requireAtLeast, requireSize } from './integers.ts';
import { power } from './power.ts';

/** Bounds on an integer that has been divided by some power of ten. */
interface Bounds {
  readonly low: bigint;
  readonly high: bigint;
}

/** Enough that a second attempt is rare. */
const GUARD_DIGITS = 6;

/**
 * The first `count` ≥ 1 decimal digits of base^exponent, or all of them if it has fewer, for base and
 * exponent ≥ 0. Exact, and truncated rather than rounded. O(log exponent) products of short bigints.
 */
export function leadingDigits(base: Integer, exponent: Integer, count: number): string {
  requireAtLeast(base, 0, 'base');
  requireAtLeast(exponent, 0, 'exponent');
  requireSize(count, 1, 'count');
  const exactBase = { low: BigInt(base), high: BigInt(base) };
  // The bounds drift apart in proportion to the exponent. A long run of 0s or 9s after the
  // wanted digits leaves them undecided, and only more precision settles that.
  for (let precision = count + String(exponent).length + GUARD_DIGITS; ; precision *= 2) {
    const multiply = (left: Bounds, right: Bounds) => multiplyBounds(left, right, precision);
    const bounds = power({ identity: { low: 1n, high: 1n }, multiply }, exactBase, exponent);
    const low = String(bounds.low);
    const high = String(bounds.high);
    const digits = low.slice(0, count);
    if (low.length === high.length && high.startsWith(digits)) return digits;
  }
}

/** Rounds outwards to `precision` digits, so the true product stays between the bounds. */
function multiplyBounds(left: Bounds, right: Bounds, precision: number): Bounds {
  const low = left.low * right.low;
  const high = left.high * right.high;
  const divisor = 10n ** BigInt(Math.max(0, String(high).length - precision));
  return { low: low / divisor, high: (high + divisor - 1n) / divisor };
}
