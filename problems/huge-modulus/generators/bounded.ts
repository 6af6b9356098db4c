import { generate } from 'powjudge/kit';

generate(({ random, bigSize, args: [queries = '4'], repeat }) => {
  const from = (min: bigint) => random.bigint(min, bigSize);
  return [
    queries,
    ...repeat(Number(queries), (index) => [from(0n), index === 0 ? bigSize : from(0n), from(1n)]),
  ];
});
