import { allOf, byHolder, calling, type Dialect, type Variable } from './dialect.ts';

const PYTHON_READS = byHolder('int', 'int', 'int', 'int', 'float', '');

export const python: Dialect = {
  indent: '    ',
  comment: '#',
  depth: 0,
  reserved: `and as assert async await break class continue def del elif else except False finally for from global if import in
    is lambda None nonlocal not or pass raise return True try while with yield int float range sys words deque min max print`,
  operators: { ...calling(''), '/': (left, right) => `${left} // ${right}` },
  frame: (body) =>
    `import sys\nfrom collections import deque\n\nwords = deque(sys.stdin.read().split())\n\n${body}`,
  read({ name, holder, length, width }) {
    const one = PYTHON_READS[holder] ? `${PYTHON_READS[holder]}(words.popleft())` : 'words.popleft()';
    const listOf = (item: string, count: string | number | undefined) =>
      count ? `[${item} for _ in range(${count})]` : item;
    return [`${name} = ${listOf(listOf(one, width), length)}`];
  },
  skip: 'words.popleft()',
  repeat: (_counter, count) => `for _ in range(${count}):`,
  untilEnd: 'while words:',
  leaveIf(tests) {
    const compare = ({ name, holder }: Variable, value: string) =>
      `${name} == ${holder === 'word' ? JSON.stringify(value) : value}`;
    return [`if ${allOf(tests, ' and ', compare)}:`, '    break'];
  },
};
