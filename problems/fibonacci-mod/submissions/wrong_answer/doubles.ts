import { readTokens } from 'powjudge/kit';

const MODULUS = 1_000_000_007;

let [current, next] = [0, 1];
for (const bit of readTokens().bigint().toString(2)) {
  const even = (current * (2 * next - current + MODULUS)) % MODULUS;
  const odd = (current * current + next * next) % MODULUS;
  [current, next] = bit === '0' ? [even, odd] : [odd, (even + odd) % MODULUS];
}
console.log(current);
