import { generate } from 'powjudge/kit';

// Given three tolls after L and M, it repeats each along its line, so that one remainder gets every city.
generate(({ random, size, args }) => {
  const [layers = random.int(2, 4), divisor = random.int(2, 5), ...fixedTolls] = args.map(Number);
  const line = (index: number) => {
    const tolls = new Uint8Array(size).map(() => fixedTolls[index] ?? random.int(0, divisor));
    return tolls.join(' ');
  };
  return [[size, layers, divisor], line(0), line(1), line(2)];
});
