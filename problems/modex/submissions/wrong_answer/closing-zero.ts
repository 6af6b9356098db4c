import { readFileSync } from 'node:fs';
import { modPow } from 'powjudge/engine';
import { printLines } from 'powjudge/kit';

function answer(line: string): number {
  const [base, exponent, modulus] = line.split(' ').map(Number);
  // With no exponent, the usual loop never runs and leaves its starting value.
  return exponent > 0 ? modPow(base, exponent, modulus) : 1;
}

printLines(readFileSync(0, 'utf8').trim().split('\n').slice(1).map(answer));
