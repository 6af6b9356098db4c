import { generate } from 'powjudge/kit';
import { MAX_TOTAL } from '../bounds.ts';

generate(({ random, size, repeat }) => [size, ...repeat(size, () => random.int(1, MAX_TOTAL))]);
