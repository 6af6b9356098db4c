import { modMultiply, modPow } from 'powjudge/engine';

const MODULUS = 1_000_000_007;

export function countGoodNumbers(n: number): number {
  return modMultiply(modPow(5, Math.floor(n / 2), MODULUS), modPow(4, Math.ceil(n / 2), MODULUS), MODULUS);
}
