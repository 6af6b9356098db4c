import { generate } from 'powjudge/kit';
import { MIN_RUN } from '../bounds.ts';

generate(({ size }) => [Math.max(MIN_RUN, size)]);
