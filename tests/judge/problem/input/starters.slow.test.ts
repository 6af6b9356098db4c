import { describe, expect, test } from 'vitest';
import { BUILT_IN_LANGUAGES } from '../../../../judge/languages/languages.ts';
import { parseDescription } from '../../../../judge/problem/input/parse.ts';
import { writeStarter } from '../../../../judge/problem/input/starters/write-starter.ts';
import { DEFAULT_LIMITS } from '../../../../judge/sandbox/execution.ts';
import { DESCRIPTIONS } from '../../../support/descriptions.ts';
import { executorForFile } from '../../../support/executor.ts';

const executor = executorForFile();

const PRINT = {
  cpp: (name) => `cout << ${name} << ' ';`,
  c: (name) => `printf("%lld ", (long long) ${name});`,
  python: (name) => `print(${name})`,
  java: (name) => `System.out.println(${name});`,
  javascript: (name) => `console.log(String(${name}));`,
  typescript: (name) => `console.log(String(${name}));`,
  go: (name) => `fmt.Fprintln(out, ${name})`,
  rust: (name) => `println!("{}", ${name});`,
};

/** A value that is read late, and what it is in each case of the valid input. */
const PRINTED = {
  'cases with a bound on a sum': ['a[0]', '-1000000000000000000 5'],
  'a grid and words': ['q', '1'],
  'a weighted tree and a permutation': ['edges[1][2]', '7'],
  'a connected graph': ['edges[1][0]', '3'],
  'bounds that leave dead ends': ['b[1]', '40'],
  'a closing line': ['p', '7'],
  'cases until the end': ['1', '1 1'],
};

describe.each(BUILT_IN_LANGUAGES.filter(({ id }) => id !== 'pypy3'))(
  'starter code in $name',
  ({ id, grammar }) => {
    test.concurrent.each(Object.entries(DESCRIPTIONS))('reads %s', async (name, { text, valid }) => {
      const [value, printed] = PRINTED[name];
      const starter = writeStarter(parseDescription(text), grammar);
      const source = starter.replace(/(\/\/|#) Work out.*/, PRINT[grammar](value));
      const options = { input: Buffer.from(valid), limits: DEFAULT_LIMITS };
      const { message, stdout } = await executor().compileAndRun({ language: id, text: source }, options);
      expect([message, String(stdout).trim().split(/\s+/).join(' ')], source).toEqual(['', printed]);
    });
  },
);
