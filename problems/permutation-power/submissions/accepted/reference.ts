import { permutationPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [dancers, beats] = [input.number(), input.bigint()];
const arrows = input.repeat(dancers, () => input.number() - 1);
const spots = permutationPower(arrows, beats);
console.log(spots.map((spot) => spot + 1).join(' '));
