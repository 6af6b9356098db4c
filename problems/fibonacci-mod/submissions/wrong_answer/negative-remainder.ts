import { readTokens } from 'powjudge/kit';

const MODULUS = 1_000_000_007n;

function pairAt(index: bigint): bigint[] {
  if (index === 0n) return [0n, 1n];
  const [current, next] = pairAt(index / 2n);
  const even = (current * (2n * next - current)) % MODULUS;
  const odd = (current * current + next * next) % MODULUS;
  return index % 2n === 0n ? [even, odd] : [odd, (even + odd) % MODULUS];
}

console.log(String(pairAt(readTokens().bigint())[0]));
