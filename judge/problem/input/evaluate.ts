import type { Expression, Operator, Range } from './description.ts';

/** The values of the quantities that are known so far. */
export type Known = Map<string, bigint>;

export const smaller = (left: bigint, right: bigint) => (left < right ? left : right);
export const larger = (left: bigint, right: bigint) => (left > right ? left : right);
export const clamp = (value: bigint, min: bigint, max: bigint) => larger(min, smaller(value, max));

const MAX_BITS = 4000n;

function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) throw new RangeError('an exponent is negative');
  if (BigInt(base.toString(2).length - 1) * exponent > MAX_BITS) throw new RangeError('a bound is too large');
  return base ** exponent;
}

const OPERATIONS: Record<Operator, (left: bigint, right: bigint) => bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': power,
  min: smaller,
  max: larger,
};

/** Throws a `RangeError` for what has no value, such as a division by zero. */
export function evaluate(expression: Expression, known: Known): bigint {
  switch (expression.kind) {
    case 'number':
      return BigInt(expression.digits);
    case 'quantity':
      return known.get(expression.key) as bigint;
    case 'negative':
      return -evaluate(expression.operand, known);
    case 'operation': {
      const { operator, left, right } = expression;
      const value = OPERATIONS[operator](evaluate(left, known), evaluate(right, known));
      if (value >> MAX_BITS > 0n) throw new RangeError('a bound is too large');
      return value;
    }
  }
}

export function boundsOf({ min, max = min, excludesMax }: Range, known: Known): [bigint, bigint] {
  return [evaluate(min, known), evaluate(max, known) - (excludesMax ? 1n : 0n)];
}

export function keysIn(expression: Expression | undefined): string[] {
  if (expression?.kind === 'quantity') return [expression.key];
  if (expression?.kind === 'negative') return keysIn(expression.operand);
  return expression?.kind === 'operation' ? [...keysIn(expression.left), ...keysIn(expression.right)] : [];
}

export const keysInRange = (range: Range | undefined) => [...keysIn(range?.min), ...keysIn(range?.max)];
