import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { ContestantOutput, WrongAnswer } from './contestant-output.ts';
import { Tokens } from './tokens.ts';

const [EXIT_ACCEPTED, EXIT_WRONG] = [42, 43];

export interface Checking {
  input: Tokens;
  answer: Tokens;
  output: ContestantOutput;
  /** The test's `output_validator_args`. */
  args: string[];
  /** Gives a wrong answer. Only staff see the reason. */
  reject(reason: string): never;
  /** Gives a wrong answer unless `condition` holds. */
  require(condition: boolean, reason: string): void;
  /** Adds a line for the contestant, who sees it even for a hidden test. */
  tell(message: string): void;
  /** Gives this share of the test's points, from 0 to 1, if the output is accepted. */
  score(share: number): void;
}

export interface Interaction extends Checking {
  /** Sends the contestant one line, with spaces between the values. */
  send(...values: (string | number | bigint)[]): void;
}

function reject(reason: string): never {
  throw new WrongAnswer(reason);
}

function runOutputValidator(
  decide: (checking: Checking) => unknown,
  finish?: (checking: Checking) => void,
): never {
  const [inputPath = '', answerPath = '', feedback = '', ...args] = process.argv.slice(2);
  const checking: Checking = {
    input: new Tokens(readFileSync(inputPath, 'utf8')),
    answer: new Tokens(readFileSync(answerPath, 'utf8')),
    output: new ContestantOutput(),
    args,
    reject,
    require: (condition, reason) => condition || reject(reason),
    tell: (message) => appendFileSync(`${feedback}teammessage.txt`, `${message}\n`),
    score: (share) => writeFileSync(`${feedback}score_multiplier.txt`, `${share}\n`),
  };
  try {
    // Taking `return false`, or a promise that has yet to reject, for acceptance would be a wrong verdict.
    const result = decide(checking);
    if (result === false || result instanceof Promise) {
      throw new TypeError(
        'The function must not be async or return false. It rejects by calling reject or require',
      );
    }
    finish?.(checking);
  } catch (error) {
    if (!(error instanceof WrongAnswer)) throw error;
    writeFileSync(`${feedback}judgemessage.txt`, `${error.message}\n`);
    process.exit(EXIT_WRONG);
  }
  process.exit(EXIT_ACCEPTED);
}

/** Runs a checker by the ICPC convention. The output is accepted if `decide` reads all of it and returns. */
export function check(decide: (checking: Checking) => void): void {
  runOutputValidator(decide, ({ output }) => {
    if (output.hasMore()) reject('The output goes on where it should end');
  });
}

/** Runs an interactor by the ICPC convention. The contestant is accepted if `converse` returns. */
export function interact(converse: (interaction: Interaction) => void): void {
  runOutputValidator((checking) =>
    converse({ ...checking, send: (...values) => console.log(values.join(' ')) }),
  );
}
