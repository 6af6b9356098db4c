import { power } from 'powjudge/engine';

const rounding = { identity: 1, multiply: (left: number, right: number) => (left * right) % 1_000_000_007 };

export function countGoodNumbers(n: number): number {
  return rounding.multiply(power(rounding, 5, Math.ceil(n / 2)), power(rounding, 4, Math.floor(n / 2)));
}
