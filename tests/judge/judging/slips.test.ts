import { expect, test } from 'vitest';
import { judge } from '../../../judge/judging/judge.ts';
import { executorForFile } from '../../support/executor.ts';
import { BARE_PACKAGE, problemWith, READ_NUMBER } from '../../support/packages.ts';

const executor = executorForFile();
const AS_FUNCTION = { 'powjudge.yaml': 'function: { name: twice, parameters: { n: int }, returns: int }' };
const NO_SAMPLES = { 'data/sample/1.in': undefined, 'data/sample/1.ans': undefined };
const inC = (...lines) => ['#include <stdio.h>', 'int main() { long long n;', ...lines, '}'].join('\n');
const DOUBLE_IN_C = 'scanf("%lld", &n); printf("%lld", 2 * n);';

async function slipsOf(language, text, files = {}) {
  const { verdict, slips = [] } = await judge(executor(), await problemWith({ ...BARE_PACKAGE, ...files }), {
    language,
    text,
  });
  expect(verdict).not.toBe('AC');
  return slips;
}

test.each([
  ['a prompt', 'python3', '\nn = int(input("Enter n: "))\nprint(2 * n)', 'extra-output', 2, 'Enter n:'],
  [
    'a label',
    'c',
    inC('scanf("%lld", &n);', 'printf("Answer=%lld\\n", 2 * n);'),
    'extra-output',
    4,
    'Answer=',
  ],
  [
    'a debug line',
    'javascript',
    `${READ_NUMBER}\nconsole.log('n is', n);\nconsole.log(2 * n)`,
    'extra-output',
    2,
    'n is',
  ],
  [
    'a bare debug line',
    'python3',
    'n = int(input())\nprint(n)\nprint(2 * n)',
    'extra-output',
    null,
    '1 other line',
  ],
  ['5n', 'javascript', `${READ_NUMBER} console.log(BigInt(n) * 2n)`, 'number-format', null, '5n'],
  ['8.0', 'python3', 'print(int(input()) * 4 / 2)', 'number-format', null, '8.0'],
  ['2e+00', 'python3', 'print(f"{2 * int(input()):.0e}")', 'number-format', null, 'floating-point'],
  ['freopen', 'c', inC('freopen("out.txt", "w", stdout);', DOUBLE_IN_C), 'file', 3, 'freopen'],
  ['a file', 'python3', '\nprint(open("input.txt").read())', 'file', 2, 'file'],
  ['raw_input', 'python3', 'print(2 * int(raw_input()))', 'python-2', 1, 'Python 2'],
  ['a print statement', 'python3', 'n = 1\r\nprint n', 'python-2', 2, 'Python 2'],
  ['%I64d', 'c', inC('scanf("%lld", &n);', 'printf("%I64d", n << 32);'), 'windows-format', 4, '%I64d'],
  [
    'a thread',
    'python3',
    'import threading\ndef f():\n  [][1]\nthreading.Thread(target=f).start()',
    'thread-error',
    3,
    'IndexError',
  ],
  [
    'a warning',
    'c',
    inC('scanf("%lld", &n);', 'if (n = 0) printf("0");'),
    'warning',
    4,
    'assignment used as truth value',
  ],
])('%s is named', async (_name, language, text, kind, line, words) => {
  expect(await slipsOf(language, text)).toMatchObject([
    { kind, line, message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['String(2 * n)', 'a string'],
  ['void n', 'no number'],
])('a function that returns %s is told so', async (result, words) => {
  const [{ message }] = await slipsOf('javascript', `const twice = (n) => ${result};`, AS_FUNCTION);
  expect(message).toContain(words);
});

test.each([
  ['a label on a wrong answer', 'python3', 'print("Answer:", 3)'],
  [
    'freopen for local runs only',
    'c',
    inC('#ifndef ONLINE_JUDGE', 'freopen("in", "r", stdin);', '#endif', 'puts("3");'),
  ],
  [
    'freopen if the file is there',
    'c',
    inC('if (fopen("in", "r")) freopen("in", "r", stdin);', 'puts("3");'),
  ],
  ['%I64d in a comment', 'c', inC('/* %I64d */ puts("3");')],
  ['a name of its own', 'python3', 'print(xrange2)'],
])('%s is no slip', async (_name, language, text) => {
  expect(await slipsOf(language, text)).toEqual([]);
});

test('on a hidden test, a slip holds nothing of the test', async () => {
  const echoing =
    'import threading\nn = input()\ndef f(): raise type("E" + n, (Exception,), {})(n)\nthreading.Thread(target=f).start()';
  const labelled = 'n = int(input())\nprint(f"Twice {n} is")\nprint(2 * n)';
  for (const text of [echoing, labelled]) {
    const slips = await slipsOf('python3', text, NO_SAMPLES);
    expect([slips.length, JSON.stringify(slips).includes('7070')]).toEqual([1, false]);
  }
  expect(await slipsOf('python3', 'for guess in range(141410, 141420): print(guess)', NO_SAMPLES)).toEqual(
    [],
  );
});
