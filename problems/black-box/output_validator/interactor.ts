import { modPow } from 'powjudge/engine';
import { interact } from 'powjudge/kit';
import { MAX_QUESTIONS, MAX_VALUE } from '../bounds.ts';

interact(({ input, output, send, require, reject, tell }) => {
  const [base, exponent, modulus] = input.repeat(3, () => input.bigint());
  const readValue = (name: string) => output.bigint(name, 0n, MAX_VALUE);
  send(base, exponent);
  for (let asked = 1; output.word('the kind of line', /^[?!]$/) === '?'; asked++) {
    if (asked > MAX_QUESTIONS) {
      tell(`You asked more than ${MAX_QUESTIONS} questions.`);
      reject('Too many questions');
    }
    send((readValue('a') * readValue('b')) % modulus);
  }
  const expected = modPow(base, exponent, modulus);
  require(readValue('r') === expected, `The power is ${expected}`);
});
