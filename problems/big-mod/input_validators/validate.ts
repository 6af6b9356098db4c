import { validate } from 'powjudge/kit';
import { isAllowed, MAX_CASES, MAX_MODULUS, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  function readLine(name: string, min: number, max: number): number {
    const value = input.int(name, min, max);
    input.endLine();
    return value;
  }

  for (let cases = 1; ; cases++) {
    input.require(cases <= MAX_CASES, `there must be at most ${MAX_CASES} cases`);
    const values = [readLine('B', 0, MAX_VALUE), readLine('E', 0, MAX_VALUE), readLine('M', 1, MAX_MODULUS)];
    input.require(isAllowed(values), 'when E is 0, B must be above 0 and M above 1');
    if (input.atEnd()) return;
    input.endLine();
  }
});
