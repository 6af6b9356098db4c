import { generate } from 'powjudge/kit';

generate(({ random, bigSize, args: [queries = '4'], repeat }) => {
  const value = () => random.bigint(-bigSize, bigSize);
  const modulus = () => random.bigint(1n, bigSize);
  // A search must pass every residue to reach this first quotient, m − 1.
  return [queries, [-1, 1, bigSize], ...repeat(Number(queries) - 1, () => [value(), value(), modulus()])];
});
