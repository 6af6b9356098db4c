import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const PRIME = 1_000_000_007;

// Safe for a = 0 too: no positive b in range has a power that PRIME − 1 divides.
const tower = ([a, b, c]: number[]) => modPow(a, modPow(b, c, PRIME - 1), PRIME);

const input = readTokens();
printLines(input.repeat(input.number(), () => tower(input.numbers(3))));
