import { generate } from 'powjudge/kit';

generate(({ random, size, bigSize, args, repeat }) => {
  const sign = random.pick(size <= 3 ? [1n, -1n, 0n] : [1n, -1n]);
  const [dancers = random.int(3, 8)] = args.map(Number);
  return [[dancers, sign * bigSize], random.shuffled(repeat(dancers, (index) => index + 1))];
});
