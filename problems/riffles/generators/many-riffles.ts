import { generate } from 'powjudge/kit';

generate(({ random, size, args, repeat }) => {
  const [cases = 2, mostCards = 12] = args.map(Number);
  const cards = () => 2 * random.int(1, mostCards / 2);
  return [cases, ...repeat(cases, () => [cards(), random.int(Math.ceil(size / 2), size)])];
});
