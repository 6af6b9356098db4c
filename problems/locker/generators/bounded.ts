import { generate } from 'powjudge/kit';

generate(({ random, size, args: [cases = '3'], repeat }) => [
  cases,
  ...repeat(Number(cases), (index) => (index === 0 ? size : random.int(1, size))),
]);
