import { generate } from 'powjudge/kit';

generate(({ random, size, args, repeat }) => {
  const [cities = random.int(2, 4), divisor = random.int(2, 7)] = args.map(Number);
  const tolls = () => repeat(cities, () => random.int(0, divisor));
  return [[cities, Math.max(2, size), divisor], tolls(), tolls(), tolls()];
});
