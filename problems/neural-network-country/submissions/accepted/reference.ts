import { cyclicPolynomialMonoid, modularSemiring, power } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [cities, layers, divisor] = input.numbers(3);
const [entry, middle, exit] = input.repeat(3, () => new Uint8Array(cities).map(() => input.number()));
const last = middle.map((toll, city) => toll + exit[city]);

function byRemainder(tolls: Uint8Array): number[] {
  const counts = new Array<number>(divisor).fill(0);
  for (const toll of tolls) counts[toll % divisor]++;
  return counts;
}

const totals = cyclicPolynomialMonoid(modularSemiring(1_000_000_007), divisor);
const steps = [byRemainder(entry), power(totals, byRemainder(middle), layers - 2), byRemainder(last)];
console.log(steps.reduce(totals.multiply)[0]);
