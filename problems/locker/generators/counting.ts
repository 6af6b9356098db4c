import { generate } from 'powjudge/kit';

generate(({ size, repeat }) => [size, ...repeat(size, (index) => index + 1)]);
