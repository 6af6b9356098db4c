import { exponentBits, type Integer, requireAtLeast, requireBetween } from './integers.ts';

/** An associative operation with an identity. `multiply` must not change its arguments. */
export interface Monoid<Element> {
  readonly identity: Element;
  multiply(left: Element, right: Element): Element;
}

/** Decimal digits, most significant first. */
export type Digits = readonly number[] | string;

/** The state after one bit of the exponent has been used. */
export interface PowerStep<Element> {
  /** Step i reads bit i, counting from the lowest. */
  readonly bit: 0 | 1;
  /** x^(2^i), which joins the result when the bit is 1. */
  readonly base: Element;
  readonly result: Element;
  /** Calls of `multiply` so far, squarings included. */
  readonly multiplications: number;
}

/** x^n for n ≥ 0, by repeated squaring. At most 2·log₂ n + 1 multiplications for n ≥ 1. */
export function power<Element>(monoid: Monoid<Element>, x: Element, n: Integer): Element {
  let result = monoid.identity;
  let base = x;
  for (const [position, bit] of exponentBits(n).entries()) {
    if (position > 0) base = monoid.multiply(base, base);
    if (bit === 1) result = monoid.multiply(result, base);
  }
  return result;
}

/** The steps that `power` takes for n ≥ 0: one per bit, so none for n = 0. O(log n) multiplications. */
export function powerTrace<Element>(monoid: Monoid<Element>, x: Element, n: Integer): PowerStep<Element>[] {
  const steps: PowerStep<Element>[] = [];
  let result = monoid.identity;
  let base = x;
  let setBits = 0;
  for (const [squarings, bit] of exponentBits(n).entries()) {
    if (squarings > 0) base = monoid.multiply(base, base);
    if (bit === 1) result = monoid.multiply(result, base);
    setBits += bit;
    steps.push({ bit, base, result, multiplications: squarings + setBits });
  }
  return steps;
}

/** x^n for n ≥ 0, as the square of x^⌊n/2⌋. O(log n) multiplications, and one stack frame per bit. */
export function powerRecursive<Element>(monoid: Monoid<Element>, x: Element, n: Integer): Element {
  requireAtLeast(n, 0, 'exponent');
  const exponent = BigInt(n);
  if (exponent === 0n) return monoid.identity;
  const root = powerRecursive(monoid, x, exponent / 2n);
  const square = monoid.multiply(root, root);
  return exponent % 2n === 1n ? monoid.multiply(square, x) : square;
}

/**
 * x^n for n ≥ 0, taking up to `windowBits` bits (1 to 16) at a time from a table of odd powers.
 * About (1 + 1/(windowBits + 1))·log₂ n + 2^(windowBits − 1) multiplications, fewer than `power` for a long n.
 */
export function powerWindowed<Element>(
  monoid: Monoid<Element>,
  x: Element,
  n: Integer,
  windowBits = 4,
): Element {
  requireBetween(windowBits, 1, 16, 'windowBits');
  requireAtLeast(n, 0, 'exponent');
  if (n < 2) return power(monoid, x, n);
  const bits = n.toString(2);
  const oddPower = oddPowersOf(monoid, x);
  let result = monoid.identity;
  let start = 0;
  while (start < bits.length) {
    // A window is a lone 0, or else begins and ends with a 1.
    const end = bits[start] === '0' ? start + 1 : bits.lastIndexOf('1', start + windowBits - 1) + 1;
    const value = Number.parseInt(bits.slice(start, end), 2);
    if (start === 0) {
      result = oddPower(value);
    } else {
      for (let position = start; position < end; position++) result = monoid.multiply(result, result);
      if (value > 0) result = monoid.multiply(result, oddPower(value));
    }
    start = end;
  }
  return result;
}

/** Fills its table on demand, so a short exponent does not pay for all of it. */
function oddPowersOf<Element>(monoid: Monoid<Element>, x: Element): (exponent: number) => Element {
  const table = [x];
  let square = monoid.identity;
  return (exponent) => {
    const index = exponent >> 1;
    if (index > 0 && table.length === 1) square = monoid.multiply(x, x);
    while (table.length <= index) table.push(monoid.multiply(table.at(-1) as Element, square));
    return table[index] as Element;
  };
}

/** x^n, where n is given as one or more decimal digits. At most 5 multiplications per digit, plus 8. */
export function powerDigits<Element>(monoid: Monoid<Element>, x: Element, digits: Digits): Element {
  if (digits.length === 0) throw new RangeError('digits must not be empty');
  const smallPowers = [monoid.identity, x];
  let result = monoid.identity;
  for (const given of digits) {
    const digit = typeof given === 'string' ? parseDigit(given) : given;
    requireBetween(digit, 0, 9, 'digit');
    while (smallPowers.length <= digit) smallPowers.push(monoid.multiply(smallPowers.at(-1) as Element, x));
    // Horner's rule in the exponent: x^(10·n + digit) = (x^n)^10 · x^digit.
    const square = monoid.multiply(result, result);
    const fifth = monoid.multiply(monoid.multiply(square, square), result);
    result = monoid.multiply(monoid.multiply(fifth, fifth), smallPowers[digit] as Element);
  }
  return result;
}

function parseDigit(text: string): number {
  if (!/^[0-9]$/.test(text)) throw new RangeError(`digit must be from 0 to 9 (got "${text}")`);
  return Number(text);
}
