// A problem for each way of judging.
import { BARE_PACKAGE, READ_NUMBER } from './packages.ts';

/** Print two positive integers with the given sum. */
export const SPLIT_PACKAGE = {
  'problem.yaml': 'name: Split\n',
  'data/sample/1.in': '5\n',
  'data/sample/1.ans': '1 4\n',
  'data/secret/1.in': '70707\n',
  'data/secret/1.ans': '1 70706\n',
  'output_validator/checker.ts': `import { check } from 'powjudge/kit';
    check(({ input, output, require, tell }) => {
      const sum = input.number();
      const [left, right] = output.ints('a part', 2, 1, sum);
      if (left + right !== sum) tell('Add them up again');
      require(left + right === sum, 'the secret sum is ' + sum);
    });`,
};

export const SPLIT = `${READ_NUMBER} console.log(n - 2, 2);`;

/** Guess a number from 1 to 1000 in ten tries. */
export const GUESS_PACKAGE = {
  'problem.yaml': 'name: Guess\ntype: interactive\nlimits: { time_limit: 0.5 }\n',
  'data/sample/1.in': '250\n',
  'data/sample/1.interaction': '<1000\n>500\n<lower\n>250\n<correct\n',
  'data/secret/1.in': '777\n',
  'output_validator/interactor.ts': `import { interact } from 'powjudge/kit';
    interact(({ input, output, send, reject }) => {
      const secret = input.number();
      send(1000);
      for (let tries = 0; tries < 10; tries++) {
        const guess = output.int('the guess', 1, 1000);
        if (guess === secret) return send('correct');
        send(guess < secret ? 'higher' : 'lower');
      }
      reject('it was ' + secret);
    });`,
};

export const GUESS = `let [low, high] = [1, Number(readline())];
  for (;;) {
    const guess = (low + high) >> 1;
    console.log(guess);
    const reply = readline();
    if (reply === 'correct') break;
    if (reply === 'higher') low = guess + 1; else high = guess - 1;
  }`;

export function doublingTests(tests: Record<string, number>) {
  const pairs = Object.entries(tests).flatMap(([name, value]) => [
    [`data/secret/${name}.in`, `${value}\n`],
    [`data/secret/${name}.ans`, `${2 * value}\n`],
  ]);
  return Object.fromEntries(pairs);
}

/** Doubling, in three subtasks. The last needs the first. */
export const SUBTASK_PACKAGE = {
  'problem.yaml': 'name: Double\ntype: scoring\n',
  'data/sample/1.in': BARE_PACKAGE['data/sample/1.in'],
  'data/sample/1.ans': BARE_PACKAGE['data/sample/1.ans'],
  'data/secret/a/test_group.yaml': 'max_score: 20',
  'data/secret/b/test_group.yaml': 'max_score: 30\nscore_aggregation: sum',
  'data/secret/c/test_group.yaml': 'max_score: 50\nrequire_pass: secret/a',
  ...doublingTests({ 'a/1': 11, 'a/2': 12, 'b/1': 21, 'b/2': 22, 'b/3': 23, 'c/1': 31 }),
};

export const wrongOn = (...inputs: number[]) =>
  `${READ_NUMBER} console.log([${inputs}].includes(n) ? -1 : 2 * n);`;
