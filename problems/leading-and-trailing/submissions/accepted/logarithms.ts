import { readFileSync } from 'node:fs';

function lastThree(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const half = lastThree(base, exponent >> 1);
  return (half * half * (exponent & 1 ? base % 1000 : 1)) % 1000;
}

for (const line of readFileSync(0, 'utf8').trim().split('\n').slice(1)) {
  const [n, k] = line.split(' ').map(Number);
  const fraction = (k * Math.log10(n)) % 1;
  const leading = Math.floor(100 * 10 ** fraction);
  console.log(`${leading}...${String(lastThree(n, k)).padStart(3, '0')}`);
}
