import { printLines, readTokens } from 'powjudge/kit';

// Input and output for the wrong solutions, whose mistakes lie elsewhere. Cards and positions start at 0.

export function solveEach(shuffle: (deck: number[], riffles: number) => number[]): void {
  const input = readTokens();
  const decks = input.repeat(input.number(), () => {
    const [cards, riffles] = input.numbers(2);
    return shuffle([...new Array(cards).keys()], riffles);
  });
  printLines(decks.map((deck) => deck.map((card) => card + 1).join(' ')));
}

/** Takes every `stride`-th card, round and round, and leaves the last one where it is. */
export function deal(deck: number[], stride: number): number[] {
  const last = deck.length - 1;
  return deck.map((position) => (position === last ? last : (position * stride) % last));
}
