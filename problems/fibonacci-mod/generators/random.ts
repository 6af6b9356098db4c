import { generate } from 'powjudge/kit';

generate(({ random, bigSize }) => [random.bigint(bigSize / 2n, bigSize)]);
