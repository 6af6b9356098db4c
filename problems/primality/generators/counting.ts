import { generate } from 'powjudge/kit';

generate(({ size, args: [first = '0'], repeat }) => [
  size,
  ...repeat(size, (index) => BigInt(first) + BigInt(index)),
]);
