import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

// Neighbouring Fibonacci numbers make Euclid's algorithm take the most steps.
const pairs = [[1n, 2n]];
for (let [smaller, larger] = [2n, 3n]; larger <= MAX_VALUE; [smaller, larger] = [larger, smaller + larger]) {
  pairs.push([smaller, larger]);
}
const longest = pairs.slice(-4);

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => [random.bigint(-MAX_VALUE, MAX_VALUE), ...random.pick(longest)]),
]);
