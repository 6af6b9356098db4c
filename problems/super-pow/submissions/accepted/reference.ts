import { modPowDigits } from 'powjudge/engine';

export function superPow(a: number, b: number[]): number {
  return modPowDigits(a, b, 1337);
}
