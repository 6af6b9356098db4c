import { readFileSync } from 'node:fs';

for (const line of readFileSync(0, 'utf8').trim().split('\n').slice(1)) {
  const [base, exponent] = line.split(' ').map(Number);
  const shortened = exponent === 0 ? 0 : ((exponent - 1) % 4) + 1;
  console.log(base ** shortened % 10);
}
