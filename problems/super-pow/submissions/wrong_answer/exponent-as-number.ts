import { modPow } from 'powjudge/engine';

export function superPow(a: number, b: number[]): number {
  return modPow(a, BigInt(Math.min(Number(b.join('')), Number.MAX_VALUE)), 1337);
}
