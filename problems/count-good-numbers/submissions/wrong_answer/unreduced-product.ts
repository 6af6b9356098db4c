import { modPow } from 'powjudge/engine';

const MODULUS = 1_000_000_007n;

export function countGoodNumbers(n: number): number {
  return Number(modPow(5, Math.ceil(n / 2), MODULUS) * modPow(4, Math.floor(n / 2), MODULUS));
}
