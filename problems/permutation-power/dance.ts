import { readTokens } from 'powjudge/kit';

// Input and output for the wrong solutions, whose mistakes lie elsewhere. Spots start at 0.

export function solve(findSpots: (arrows: number[], beats: bigint) => readonly number[]): void {
  const input = readTokens();
  const [dancers, beats] = [input.number(), input.bigint()];
  const arrows = input.numbers(dancers).map((spot) => spot - 1);
  const spots = findSpots(arrows, beats).map((spot) => spot + 1);
  console.log(spots.join(' '));
}
