import { generate } from 'powjudge/kit';
import { MAX_TOTAL } from '../bounds.ts';

// Either n or its number of threes is near a power of two, the modulus or the period of the powers.
generate(({ random, size, repeat }) => {
  const landmarks = [...repeat(40, (bits) => 2 ** bits), 1_000_000_006, 1_000_000_007];
  const centres = landmarks.flatMap((landmark) => [landmark, 3 * landmark]);
  const totals = centres.flatMap((centre) => repeat(9, (index) => centre + index - 4));
  const chosen = random.shuffled(totals.filter((total) => total >= 1 && total <= MAX_TOTAL)).slice(0, size);
  return [chosen.length, ...chosen];
});
