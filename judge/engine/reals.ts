import { type Integer, requireInteger } from './integers.ts';
import { power } from './power.ts';
import { realSemiring } from './semiring.ts';

/** Each squaring doubles the relative error, which is about 5·10^−7 at worst by this exponent. */
const MAX_REAL_EXPONENT = 2 ** 31;

/** x^n for a finite x and |n| ≤ 2^31, with x ≠ 0 when n < 0. Relative error up to |n|·2^−52. O(log |n|). */
export function realPow(x: number, n: Integer): number {
  if (!Number.isFinite(x)) throw new RangeError(`base must be a finite number (got ${x})`);
  requireInteger(n, 'exponent');
  if (n > MAX_REAL_EXPONENT || n < -MAX_REAL_EXPONENT) {
    throw new RangeError(`exponent must be from -2^31 to 2^31, or rounding swamps the result (got ${n})`);
  }
  if (n >= 0) return power(realSemiring, x, n);
  if (x === 0) throw new RangeError('0 has no negative powers');
  // Inverting last would turn a tiny result into 0 whenever x^|n| overflows.
  return power(realSemiring, 1 / x, -n);
}
