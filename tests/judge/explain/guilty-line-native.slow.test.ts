import { describe, expect, test } from 'vitest';
import { blame } from '../../support/blame.ts';
import { executorForFile } from '../../support/executor.ts';

const executor = executorForFile();
const LARGE = '999999999';

/** In each, `n` is the input and the given lines come between the two parts. */
const FRAMES = {
  cpp: ['#include <bits/stdc++.h>\nusing namespace std; int main() { long long n; cin >> n;', '}'],
  c: [
    'int scanf(const char *, ...), printf(const char *, ...); int main() { long long n; scanf("%lld", &n);',
    '}',
  ],
  python3: ['import math; n = int(input())', ''],
  pypy3: ['import math; n = int(input())', ''],
  java: [
    'class Main { public static void main(String[] a) { long n = new java.util.Scanner(System.in).nextLong();',
    '}}',
  ],
};

/** Lines are counted from the first that is given. */
async function blameLines(language, lines, input, passing?) {
  const [opening, closing] = FRAMES[language];
  const text = [opening, ...lines, closing].join('\n');
  const hints = await blame(executor(), { language, text }, input, passing);
  return hints.map((hint) => ({ ...hint, line: hint.line - opening.split('\n').length }));
}

const FAULTS = {
  cpp: [
    [
      ['int a = n;', 'cout << a * a % 97;'],
      LARGE,
      'overflow',
      2,
      '999999999 * 999999999 is 999999998000000001',
    ],
    [['n *= n;', 'n *= n;', 'cout << n;'], LARGE, 'overflow', 2, 'A long long holds only'],
    [
      ['vector<int> v(3, n);', 'cout << accumulate(v.begin(), v.end(), 0);'],
      LARGE,
      'overflow',
      2,
      '1999999998 +',
    ],
    [['int far = 2e9;', 'cout << (far + int(n) < 5 ? "wrong" : "right");'], LARGE, 'overflow', 2, 'An int'],
    [['cout << (1 << n);'], '40', 'overflow', 1, '32-bit value 1 was shifted by 40'],
    [['int m;', 'cin >> m;'], '1 10000000000', 'overflow', 2, '10000000000 was read into an int'],
    [['cout << (long long)pow(3, n) % 97;'], '39', 'precision-loss', 1, 'pow(3, 39) is 4052555153018976267'],
    [['static int a[5];', 'cout << a[n];'], '5', 'out-of-bounds', 2, 'index 5 is out of range: with 5 items'],
    [
      ['vector<vector<int>> v(4, vector<int>(4));', 'cout << v[1][n];'],
      '4',
      'out-of-bounds',
      2,
      'with 4 items',
    ],
    [['vector<int> v(4);', 'cout << v[n - 1];'], '0', 'out-of-bounds', 2, 'index -1'],
    [['stack<int> s; if (n) s.push(1);', 'cout << s.top();'], '0', 'out-of-bounds', 2, 'empty'],
    [['cout << 7 % n;'], '0', 'division-by-zero', 1, '7 was divided by 0'],
    [['auto f = [&]() -> int { if (n) return 1; };', 'cout << f();'], '0', 'missing-return', 1, 'return'],
    [['int *p = n ? new int : nullptr;', '*p = 1;'], '0', 'crash', 2, 'memory'],
    [['vector<int> v(4);', 'cout << v.at(n);'], '9', 'crash', 2, 'exception'],
  ],
  c: [
    [['int a = n;', 'printf("%d", a * a % 97);'], LARGE, 'overflow', 2, 'An int holds only'],
    [['int a[4] = {0};', 'printf("%d", a[n]);'], '4', 'out-of-bounds', 2, 'index 4'],
    [['printf("%lld", 7 / n);'], '0', 'division-by-zero', 1, '7 was divided by 0'],
  ],
  python3: [
    [
      ['half = int(n / 2)', 'print(half)'],
      '9007199254740995',
      'precision-loss',
      1,
      'whole part 4503599627370497',
    ],
    [['n /= 3', 'print(int(n))'], `${LARGE}${LARGE}`, 'precision-loss', 1, 'float holds'],
    [['print(int(math.pow(3, n)) % 97)'], '39', 'precision-loss', 1, 'pow(3, 39) is 4052555153018976267'],
    [['print(int(float(n)))'], '9007199254740993', 'precision-loss', 1, 'float(9007199254740993)'],
    [['modulus = 1e9 + 7', 'print(int(n * n % modulus))'], LARGE, 'precision-loss', 2, '% 1000000007 is 64'],
    [['print(int(math.sqrt(n)))'], '999999999999999999', 'precision-loss', 1, 'whole part 999999999,'],
  ],
  pypy3: [[['print(int(n / 2))'], '9007199254740995', 'precision-loss', 1, 'whole part']],
  java: [
    [['int x = (int) n;', 'System.out.print(x * x % 97);'], LARGE, 'overflow', 2, '999999999 * 999999999 is'],
    [['n *= n;', 'n *= n; // again', 'System.out.print(n);'], LARGE, 'overflow', 2, 'A long holds only'],
    [['int x = 3;', 'x *= n;', 'System.out.print(x);'], LARGE, 'overflow', 2, '2999999997 became'],
    [['System.out.print((int) n % 97);'], '10000000000', 'overflow', 1, 'cast to int'],
    [
      ['long top = 1 << 40;', 'System.out.print(n > 5 ? top : 0);'],
      '9',
      'overflow',
      1,
      '1 << 40 is 1099511627776',
    ],
    [['System.out.print((long) Math.pow(3, n));'], '39', 'precision-loss', 1, 'pow(3, 39)'],
  ],
};

/** Each is given a passing input with large values too. */
const MEANT = {
  cpp: [
    [
      'long long m = 1e18, rest = n * (n * 99) - (long long)((long double)n / m * n * 99) * m;',
      'cout << rest;',
    ],
    ['int h = 7; for (int i = 0; i < 9; i++) h = h * 131 + n;', 'set<int> seen{h};', 'cout << seen.size();'],
    ['unsigned long long wrapped = n; wrapped *= wrapped * n;', 'cout << wrapped;'],
    ['int a = n;', 'cout << a;', 'a = a * a;'],
  ],
  python3: [['estimate = n * n / 3', 'print(estimate > 5, n * n // 3, 2.0 ** 70, pow(n, n, 7))']],
  java: [
    ['int h = 7; for (int i = 0; i < 9; i++) h = 31 * h + (int) n;', 'System.out.print(h);'],
    [
      "final int two = 1 + 1; char c = 'a' + two; byte b = 2 * 3; Long boxed = n; boxed += 1;",
      "switch ((int) n) { case two * 2: break; default: do c++; while (c < 'f'); }",
      'int[] list = {1, 2}; int i = 0; list[i++] += -i << two; for (int each : list) if (each > 0) i--; else i++;',
      'System.out.print(c + "" + b + boxed + list[0] + i);',
    ],
  ],
};

describe.each(Object.keys(FAULTS))('%s', (language) => {
  test.concurrent.each(FAULTS[language])(
    '%j on %s is blamed for %s',
    async (lines, input, kind, line, words) => {
      const [first] = await blameLines(language, lines, input);
      expect(first).toMatchObject({ kind, line, message: expect.stringContaining(words) });
    },
  );

  test.concurrent.each((MEANT[language] ?? []).map((lines) => [lines]))('%j is not blamed', async (lines) => {
    expect(await blameLines(language, lines, LARGE, ['3', '1999999998'])).toEqual([]);
  });
});

test('an index that an overflow made negative is traced back to the overflow', async () => {
  const hints = await blameLines(
    'cpp',
    ['int a = n, at = a * a % 7;', 'vector<int> v(7);', 'cout << v[at];'],
    '50000',
  );
  expect(hints).toMatchObject([
    { kind: 'overflow', line: 1 },
    { kind: 'out-of-bounds', line: 3 },
  ]);
});

test('a fault that also happens when the answer is right is not called the cause', async () => {
  const [{ message }] = await blameLines('c', ['static int a[2][2];', 'printf("%d", a[0][n / n + 1]);'], '9');
  expect(message).toContain('may not be the cause');
});

test('scanf is watched for a number that an int cannot hold', async () => {
  const text = '#include <stdio.h>\nint main() {\n  long long a; int b;\n  scanf("%lld %d", &a, &b);\n}';
  const hints = await blame(executor(), { language: 'c', text }, '10000000000 20000000000', [
    '10000000000 2',
  ]);
  expect(hints).toMatchObject([{ line: 4, message: expect.stringContaining('20000000000 was read') }]);
});
