import { expect, test } from 'vitest';
import { executorForFile } from '../../support/executor.ts';
import { NO_NATIVE_TOOLS } from '../../support/languages.ts';
import { suiteNeeding } from '../../support/requirement.ts';

const SUSPECT = `#include <stdio.h>
int twice(int n) { printf("%d", 2 * n); }
int main(void) {
  long long big, sum;
  int unused, table[4] = {0};
  scanf("%d", &big);
  if (big = 3) puts("three");
  for (int i = 0; i < sizeof table; i++) if (i && big || i > 2) twice(1 << 40);
  printf("%lld %d", sum, table[4]);
  return 0;
}`;

suiteNeeding('warnings', NO_NATIVE_TOOLS, () => {
  const executor = executorForFile({ concurrency: 1, spare: false });
  const compile = (language, text, more = {}) => executor().compile({ language, text, ...more });
  const flagsOf = ({ program }) => program.warnings.map(({ line, flag }) => `${line} ${flag}`).sort();

  test.for(['c', 'cpp'])('%s has the useful ones, and no noise', async (language) => {
    const found = flagsOf(await compile(language, SUSPECT));
    const wanted = ['2 -Wreturn-type', '6 -Wformat', '7 -Wparentheses', '8 -Wshift-count-overflow'];
    expect(found).toEqual(expect.arrayContaining(wanted));
    expect(found.filter((warning) => /^5|8 -Wparentheses|sign|unused/.test(warning))).toEqual([]);
  });

  test("a function's are the solution's own, and its main needs no return", async () => {
    const text = 'class Solution { public:\nint f(int n) { n++; }\n};\nint main() { }';
    const signature = { name: 'f', parameters: [{ name: 'n', type: 'int' }], returns: 'int' };
    expect(flagsOf(await compile('cpp', text, { signature }))).toEqual(['2 -Wreturn-type']);
  });

  test.for([
    'int main() { int a[] = {3000000000LL}; return a[0] == 0; }',
    '#pragma GCC diagnostic error "-Wunused-variable"\nint main() { int unused; }',
  ])('no warning keeps a source from compiling: %s', async (text) => {
    expect(await compile('cpp', text)).toHaveProperty('program');
  });

  test('a compile error is not buried under them', async () => {
    const { failure } = await compile('c', `int main() {\n${'1 / 0;\n'.repeat(2000)}missing++; }`);
    expect(failure.location.line).toBe(2002);
    expect(failure.message).not.toContain('warning');
  });
});
