// Which of a problem's tests an explanation may use. In safe mode, this is what keeps the hidden ones out of it.
import { sha256 } from '../base/hash.ts';
import type { TestResult } from '../judging/judge.ts';
import { readBytes } from '../problem/package-files.ts';
import { inputPath, type Problem, type TestCase } from '../problem/problem.ts';
import { readTestData, type TestData } from '../problem/read-tests.ts';

export const SMALL_TEST_BYTES = 20_000;
/** A large test is found to be large by reading it. */
const MAX_TESTS_READ = 30;

export class UsableTests {
  readonly #problem: Problem;
  readonly #usable: TestCase[];
  readonly #withheld: TestCase[];
  #withheldHashes: Promise<Set<string>> | undefined;

  constructor(problem: Problem, isSafe: boolean) {
    this.#problem = problem;
    this.#usable = problem.tests.filter(({ sample }) => sample || !isSafe);
    this.#withheld = problem.tests.filter(({ sample }) => !sample && isSafe);
  }

  async read({ name }: TestResult): Promise<TestData | undefined> {
    const test = this.#usable.find((each) => each.name === name);
    return test && readTestData(this.#problem, test);
  }

  /** The first small ones, of those `among` if that is given. */
  async readSmall(most: number, among?: TestResult[]): Promise<TestData[]> {
    const names = among && new Set(among.map(({ name }) => name));
    const found: TestData[] = [];
    for (const test of this.#usable.filter(({ name }) => names?.has(name) ?? true).slice(0, MAX_TESTS_READ)) {
      const { length } = await readBytes(this.#problem.files, inputPath(test.name));
      if (length <= SMALL_TEST_BYTES) found.push(await readTestData(this.#problem, test));
      if (found.length === most) break;
    }
    return found;
  }

  /** Whether a made-up input happens to be a hidden test that may not be shown. */
  async isWithheld(input: Buffer): Promise<boolean> {
    this.#withheldHashes ??= this.#hashWithheld();
    return (await this.#withheldHashes).has(sha256(input));
  }

  async #hashWithheld(): Promise<Set<string>> {
    const { files } = this.#problem;
    const hashOf = async ({ name }: TestCase) =>
      files.get(inputPath(name))?.hash ?? sha256(await readBytes(files, inputPath(name)));
    const hashes = new Set<string>();
    for (const test of this.#withheld) hashes.add(await hashOf(test));
    if (hashes.size > 0) for (const sample of this.#usable) hashes.delete(await hashOf(sample));
    return hashes;
  }
}
