import { geometricSum, modMultiply, stringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, { base, modulus }) =>
  modMultiply(stringHash(word, { base, modulus }), geometricSum(base, repeats, modulus), modulus),
);
