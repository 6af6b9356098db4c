import { type Integer, requireInteger } from './integers.ts';

/** The greatest common divisor of any two integers; never negative. O(log min(|a|, |b|)). */
export function gcd(a: Integer, b: Integer): bigint {
  requireInteger(a, 'a');
  requireInteger(b, 'b');
  let [divisor, rest] = [BigInt(a), BigInt(b)];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return divisor < 0n ? -divisor : divisor;
}

/** Solves a·x + b·y = gcd(a, b) for any two integers. O(log min(|a|, |b|)). */
export function extendedGcd(a: Integer, b: Integer): { gcd: bigint; x: bigint; y: bigint } {
  requireInteger(a, 'a');
  requireInteger(b, 'b');
  let current = { gcd: BigInt(a), x: 1n, y: 0n };
  let next = { gcd: BigInt(b), x: 0n, y: 1n };
  while (next.gcd !== 0n) {
    const quotient = current.gcd / next.gcd;
    const reduced = {
      gcd: current.gcd - quotient * next.gcd,
      x: current.x - quotient * next.x,
      y: current.y - quotient * next.y,
    };
    current = next;
    next = reduced;
  }
  return current.gcd < 0n ? { gcd: -current.gcd, x: -current.x, y: -current.y } : current;
}
