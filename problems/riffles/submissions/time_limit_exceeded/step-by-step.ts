import { solveEach } from '../../deck.ts';

solveEach((start, riffles) => {
  let deck = start;
  const everySecond = (first: number) => deck.filter((_, position) => position % 2 === first);
  for (let done = 0; done < riffles; done++) deck = everySecond(0).concat(everySecond(1));
  return deck;
});
