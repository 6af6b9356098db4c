import { countWalks, type Edge } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [vertices, edgeCount, length] = input.numbers(3);
const edges = input.repeat(edgeCount, (): Edge => [input.number() - 1, input.number() - 1]);
console.log(countWalks({ vertices, edges, from: 0, to: vertices - 1, length, modulus: 1_000_000_007 }));
