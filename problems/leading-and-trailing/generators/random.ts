import { generate } from 'powjudge/kit';
import { MAX_BASE, MAX_EXPONENT } from '../bounds.ts';
import { drawClearCut } from '../draw.ts';

generate(({ random, size, args: [everyExponent], repeat }) => {
  const draw = () => [random.int(2, MAX_BASE), Number(everyExponent ?? random.int(1, MAX_EXPONENT))];
  return [size, ...repeat(size, () => drawClearCut(draw))];
});
