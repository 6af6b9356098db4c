import { generate } from 'powjudge/kit';

generate(({ random, size, args: [riffles = random.int(1, size)] }) => [1, [size + (size % 2), riffles]]);
