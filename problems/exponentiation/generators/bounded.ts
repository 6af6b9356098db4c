import { generate } from 'powjudge/kit';

generate(({ random, size, args: [queries = '10'], repeat }) => [
  queries,
  ...repeat(Number(queries), () => [random.int(0, size), random.int(0, size)]),
]);
