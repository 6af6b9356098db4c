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
 * x^n for n ≥ 0, taking `windowBits` bits (1 to 5) at a time from a table of small powers.
 * About (1 + 1/windowBits)·log₂ n + 2^windowBits multiplications, which pays off for long exponents.
 */
export function powerWindowed<Element>(
  monoid: Monoid<Element>,
  x: Element,
  n: Integer,
  windowBits = 4,
): Element {
  requireBetween(windowBits, 1, 5, 'windowBits');
  requireAtLeast(n, 0, 'exponent');
  const radix = 2 ** windowBits;
  const windows: number[] = [];
  for (const digit of n.toString(radix)) windows.push(Number.parseInt(digit, radix));
  return powerInRadix(monoid, x, windows, radix);
}

/** x^n, where n is given as one or more decimal digits. At most 5 multiplications per digit, plus 8. */
export function powerDigits<Element>(monoid: Monoid<Element>, x: Element, digits: Digits): Element {
  if (digits.length === 0) throw new RangeError('digits must not be empty');
  const values = typeof digits === 'string' ? Array.from(digits, parseDigit) : digits;
  for (const digit of values) requireBetween(digit, 0, 9, 'digit');
  return powerInRadix(monoid, x, values, 10);
}

function parseDigit(character: string): number {
  if (character < '0' || character > '9') throw new RangeError(`digit must be 0 to 9 (got "${character}")`);
  return Number(character);
}

/** Horner's rule in the exponent: x^(radix·n + digit) = (x^n)^radix · x^digit. */
function powerInRadix<Element>(
  monoid: Monoid<Element>,
  x: Element,
  digits: readonly number[],
  radix: number,
): Element {
  const smallPowers = [monoid.identity, x];
  let result = monoid.identity;
  for (const [position, digit] of digits.entries()) {
    while (smallPowers.length <= digit) smallPowers.push(monoid.multiply(smallPowers.at(-1) as Element, x));
    if (position > 0) result = raiseToRadix(monoid, result, radix);
    if (digit > 0) result = monoid.multiply(result, smallPowers[digit] as Element);
  }
  return result;
}

/** Unlike `power`, this never multiplies by the identity, which would cost one more product per digit. */
function raiseToRadix<Element>(monoid: Monoid<Element>, x: Element, radix: number): Element {
  if (radix === 1) return x;
  if (radix % 2 === 1) return monoid.multiply(raiseToRadix(monoid, x, radix - 1), x);
  const root = raiseToRadix(monoid, x, radix / 2);
  return monoid.multiply(root, root);
}
