import { modMultiply } from 'powjudge/engine';

const MODULUS = 1_000_000_007;

function power(base: number, exponent: number): number {
  if (exponent <= 0) return 1;
  const rest = power(modMultiply(base, base, MODULUS), exponent >> 1);
  return exponent & 1 ? modMultiply(rest, base, MODULUS) : rest;
}

export function countGoodNumbers(n: number): number {
  return modMultiply(power(5, Math.ceil(n / 2)), power(4, Math.floor(n / 2)), MODULUS);
}
