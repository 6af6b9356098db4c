import { leadingDigits, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function entry([base, exponent]: number[]): string {
  const trailing = String(modPow(base, exponent, 1000)).padStart(3, '0');
  return `${leadingDigits(base, exponent, 3)}...${trailing}`;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => entry(input.numbers(2))));
