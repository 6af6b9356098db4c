import { readFileSync } from 'node:fs';

function rearrange(deck: number[], order: number[]): number[] {
  return order.map((position) => deck[position]);
}

for (const line of readFileSync(0, 'utf8').trim().split('\n').slice(1)) {
  const [cards, riffles] = line.split(' ').map(Number);
  const positions = Array.from({ length: cards }, (_, position) => position);
  const everySecond = (start: number) => positions.filter((position) => position % 2 === start);
  let square = everySecond(0).concat(everySecond(1));
  let deck = positions.map((position) => position + 1);
  for (let bits = riffles; bits > 0; bits >>= 1) {
    if (bits & 1) deck = rearrange(deck, square);
    square = rearrange(square, square);
  }
  console.log(deck.join(' '));
}
