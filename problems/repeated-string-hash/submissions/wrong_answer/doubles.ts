import { affineMonoid, modularSemiring, power } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, { base, modulus }) => {
  const multiply = (left: number, right: number) => (left * right) % modulus;
  const maps = affineMonoid({ ...modularSemiring(modulus), multiply });
  const letters = [...word].map((letter) => ({ factor: base, offset: letter.charCodeAt(0) }));
  return power(maps, letters.reduce(maps.multiply, maps.identity), repeats).offset;
});
