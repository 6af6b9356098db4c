import { validate } from 'powjudge/kit';
import { MAX_LENGTH, MAX_VERTICES, MAX_WEIGHT, maxEdges } from '../bounds.ts';

validate((input) => {
  const vertices = input.int('n', 2, MAX_VERTICES);
  const edges = input.int('m', 1, maxEdges(vertices));
  input.int('k', 1, MAX_LENGTH);
  input.endLine();
  for (let edge = 0; edge < edges; edge++) {
    input.int('a', 1, vertices);
    input.int('b', 1, vertices);
    input.int('c', 1, MAX_WEIGHT);
    input.endLine();
  }
});
