import { cyclicPolynomialMonoid, modularSemiring, power } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

// The parts of a right solution, for the wrong ones, which each change one of them.

export const MODULUS = 1_000_000_007;

export interface Network {
  layers: number;
  divisor: number;
  entry: number[];
  middle: number[];
  exit: number[];
}

export function readNetwork(input: { numbers(count: number): number[] } = readTokens()): Network {
  const [cities, layers, divisor] = input.numbers(3);
  const [entry, middle, exit] = [input.numbers(cities), input.numbers(cities), input.numbers(cities)];
  return { layers, divisor, entry, middle, exit };
}

/** The tolls of entering each city of the last layer and leaving it again. */
export function lastTolls({ middle, exit }: Network): number[] {
  return middle.map((toll, city) => toll + exit[city]);
}

export function countByRemainder(tolls: number[], divisor: number): number[] {
  const counts = new Array<number>(divisor).fill(0);
  for (const toll of tolls) counts[toll % divisor]++;
  return counts;
}

export function countRoutes(
  network: Network,
  { last = lastTolls(network), tally = countByRemainder, semiring = modularSemiring(MODULUS) } = {},
): number {
  const { layers, divisor, entry, middle } = network;
  const totals = cyclicPolynomialMonoid(semiring, divisor);
  const ends = totals.multiply(tally(entry, divisor), tally(last, divisor));
  return totals.multiply(ends, power(totals, tally(middle, divisor), layers - 2))[0];
}
