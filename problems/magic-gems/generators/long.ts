import { generate } from 'powjudge/kit';

generate(({ random, bigSize, args: [pieces = random.int(2, 6)] }) => [
  [random.bigint(bigSize - bigSize / 4n, bigSize), pieces],
]);
