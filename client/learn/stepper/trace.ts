import {
  bigintSemiring,
  type Matrix,
  type Monoid,
  matrixMonoid,
  modularSemiring,
  type Permutation,
  permutationMonoid,
  powerTrace,
  type Semiring,
} from '../../../judge/engine/index.ts';
import type { StepperInput } from '../../../server/api-types.ts';
import {
  FieldError,
  magnitude,
  parseExponent,
  parseMatrix,
  parseModulus,
  parseNumber,
  parsePermutation,
} from './parse-input.ts';

const MAX_NUMBER_DIGITS = 400;
const MAX_ENTRY_DIGITS = 40;

export type Value =
  | { kind: 'number'; number: bigint }
  | { kind: 'matrix'; matrix: Matrix<bigint> }
  | { kind: 'permutation'; permutation: Permutation };

/** A value, and which power of x it is. */
export interface Power {
  exponent: bigint;
  value: Value;
}

export interface Frame {
  /** The bit just read. The frame before the first step has none. */
  bit?: 0 | 1;
  base: Power;
  result: Power;
  multiplications: number;
  /** What multiplying by x again and again takes to reach the higher of the base and the result. */
  naiveMultiplications: bigint;
}

export interface Trace {
  exponent: bigint;
  modulus: bigint | undefined;
  /** The start, then one for each bit. */
  frames: Frame[];
}

/** Exact integers that give up at the first value too long to show, before squaring makes it enormous. */
function boundedIntegers(maxDigits: number): Semiring<bigint> {
  const limit = 10n ** BigInt(maxDigits);
  const checked = (value: bigint) => {
    if (magnitude(value) < limit) return value;
    const advice = 'Add a modulus, or choose a smaller exponent.';
    throw new FieldError('exponent', `This power grows beyond ${maxDigits} digits. ${advice}`);
  };
  return {
    ...bigintSemiring,
    add: (left, right) => checked(left + right),
    multiply: (left, right) => checked(left * right),
  };
}

function framesOf<Element>(
  monoid: Monoid<Element>,
  given: Element,
  exponent: bigint,
  toValue: (element: Element) => Value,
): Frame[] {
  // A product with the identity reduces what was typed.
  const x = monoid.multiply(monoid.identity, given);
  const start: Frame = {
    base: { exponent: 1n, value: toValue(x) },
    result: { exponent: 0n, value: toValue(monoid.identity) },
    multiplications: 0,
    naiveMultiplications: 0n,
  };
  const steps = powerTrace(monoid, x, exponent).map((step, position): Frame => {
    const weight = 2n ** BigInt(position);
    const collected = exponent % (2n * weight);
    return {
      ...step,
      base: { exponent: weight, value: toValue(step.base) },
      result: { exponent: collected, value: toValue(step.result) },
      naiveMultiplications: step.bit === 1 ? collected : weight,
    };
  });
  return [start, ...steps];
}

function framesOfInput(
  { kind, value }: StepperInput,
  exponent: bigint,
  modulus: bigint | undefined,
): Frame[] {
  if (kind === 'permutation') {
    const x = parsePermutation(value);
    return framesOf(permutationMonoid(x.length), x, exponent, (permutation) => ({ kind, permutation }));
  }
  const maxDigits = kind === 'number' ? MAX_NUMBER_DIGITS : MAX_ENTRY_DIGITS;
  const integers = modulus ? modularSemiring(modulus) : boundedIntegers(maxDigits);
  if (kind === 'number') {
    return framesOf(integers, parseNumber(value), exponent, (number) => ({ kind, number }));
  }
  const x = parseMatrix(value);
  return framesOf(matrixMonoid(integers, x.length), x, exponent, (matrix) => ({ kind, matrix }));
}

/** Every frame of a power, or the first mistake in what was typed. */
export function traceInput(input: StepperInput): Trace | FieldError {
  try {
    const exponent = parseExponent(input.exponent);
    const modulus = input.kind === 'permutation' ? undefined : parseModulus(input.modulus);
    return { exponent, modulus, frames: framesOfInput(input, exponent, modulus) };
  } catch (error) {
    if (error instanceof FieldError) return error;
    throw error;
  }
}
