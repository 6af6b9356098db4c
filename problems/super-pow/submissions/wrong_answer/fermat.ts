import { modPow } from 'powjudge/engine';

export function superPow(a: number, b: number[]): number {
  return modPow(a, BigInt(b.join('')) % 1336n, 1337);
}
