import { generate } from 'powjudge/kit';
import { MAX_K, MAX_N } from '../bounds.ts';

generate(({ random, size, args: [everyN, everyK], repeat }) => [
  ...repeat(size, () => [everyN ?? random.int(2, MAX_N), everyK ?? random.int(1, MAX_K)]),
  '0 0',
]);
