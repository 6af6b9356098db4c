import { generate } from 'powjudge/kit';

// A little below the size, so that round sizes give odd lengths too.
generate(({ random, size }) => [size - random.int(0, Math.floor(size / 10))]);
