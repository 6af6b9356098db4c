import type { Random } from 'powjudge/kit';

export function randomWord(random: Random, length: number): string {
  return String.fromCharCode(...Array.from({ length }, () => 'a'.charCodeAt(0) + random.int(0, 25)));
}
