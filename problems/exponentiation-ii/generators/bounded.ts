import { generate } from 'powjudge/kit';

// The first c is the size itself, so that a slow solution's time follows the size closely.
generate(({ random, size, args: [queries = '4'], repeat }) => {
  const value = () => random.int(0, size);
  return [queries, ...repeat(Number(queries), (index) => [value(), value(), index === 0 ? size : value()])];
});
