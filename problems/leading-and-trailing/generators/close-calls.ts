import { leadingDigits } from 'powjudge/engine';
import { generate } from 'powjudge/kit';
import { MAX_BASE, MAX_EXPONENT } from '../bounds.ts';

const CLOSEST_ALLOWED = /(001|998)$/;

/** Logarithms sift the candidates cheaply, and exact digits have the last word. */
function isCloseCall(base: number, exponent: number): boolean {
  const estimate = Math.floor(10 ** (5 + ((exponent * Math.log10(base)) % 1)));
  return CLOSEST_ALLOWED.test(String(estimate)) && CLOSEST_ALLOWED.test(leadingDigits(base, exponent, 6));
}

generate(({ random, size, repeat }) => {
  function draw(): number[] {
    for (;;) {
      const base = random.int(2, MAX_BASE);
      const exponent = random.int(MAX_EXPONENT / 2, MAX_EXPONENT);
      if (isCloseCall(base, exponent)) return [base, exponent];
    }
  }
  return [size, ...repeat(size, draw)];
});
