import { permutationPower } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function deckAfter(cards: number, riffles: number): string {
  const riffle = Array.from({ length: cards }, (_, place) =>
    2 * place < cards ? 2 * place : 2 * place - cards + 1,
  );
  const deck = permutationPower(riffle, riffles);
  return deck.map((card) => card + 1).join(' ');
}

const input = readTokens();
printLines(input.repeat(input.number(), () => deckAfter(input.number(), input.number())));
