/** Descriptions that between them use every word, each with a valid input and some that break one rule. */
export const DESCRIPTIONS = {
  'cases with a bound on a sum': {
    text: 't: 1..50\nrepeat t:\n  n: 1..200, k: 0..n-1\n  a: list(n, -10^18..10^18)\nsum n <= 200',
    valid: '2\n2 1\n-1000000000000000000 7\n1 0\n5\n',
    invalid: {
      '1\n2 2\n1 1\n': 'Line 2: k must be from 0 to 1, not 2',
      '1\n1 0\n1000000000000000001\n': 'Line 3: each item of a must be from',
      '1\n2 0\n1\n': 'Line 3: a must have 2 values, not 1',
      '1\n1 0\n1 \n': 'Line 3: values must have one space',
      '1\n01 0\n1\n': 'n must be an integer',
      '1\n1 0\n1': 'must end with a line break',
      '2\n1 0\n1\n': 'Line 4: n is missing',
      '1\n1 0\n1\n\n': 'Line 4: the input should have ended',
      [`2\n200 0\n${Array(200).fill(1).join(' ')}\n1 0\n1\n`]: 'Line 4: the sum of n must be at most 200',
    },
  },
  'a grid and words': {
    text: 'h, w: 1..20\nrepeat h:\n  row: string(w, ".#")\nq: 0..9\nrepeat q:\n  op: choice(add, del), x: decimal(-5..5, 2)',
    valid: '1 2\n.#\n1\ndel -4.25\n',
    invalid: {
      '1 2\n.\n0\n': 'the length of row must be 2, not 1',
      '1 2\n.x\n0\n': 'must hold only .#',
      '1 1\n.\n1\nmul 1\n': 'op must be one of add, del',
      '1 1\n.\n1\nadd 0.125\n': 'at most 2 decimals',
    },
  },
  'a weighted tree and a permutation': {
    text: 'n: 1..300\nedges: tree(n, weights 1..10^9)\np: permutation(n, from-0)',
    valid: '3\n1 2 5\n3 2 7\n2 0 1\n',
    invalid: {
      '4\n1 2 1\n2 3 1\n3 1 1\n0 1 2 3\n': 'the edges must form a tree',
      '2\n1 3 1\n0 1\n': 'Line 2: v must be from 1 to 2',
      '2\n1 2 1\n1 1\n': 'lacks 0',
    },
  },
  'a connected graph': {
    text: 'n: 2..40, m: n-1..min(n*(n-1)/2, 500)\nedges: graph(n, m, connected)',
    valid: '3 2\n1 2\n3 1\n',
    invalid: {
      '3 2\n1 2\n2 1\n': 'Line 3: the edge 2 1 must not come twice',
      '2 1\n1 1\n': 'must not join 1 to itself',
      '4 3\n1 2\n2 3\n1 3\n': 'must be connected',
    },
  },
  'bounds that leave dead ends': {
    text: 'n: 1..30, m: 1..100\nedges: graph(n, m, directed)\nb: list(n, 1..40, distinct, sorted)',
    valid: '2 2\n1 2\n2 1\n3 40\n',
    invalid: { '2 1\n1 2\n3 3\n': 'must be distinct', '2 1\n1 2\n4 3\n': 'must be sorted' },
  },
  'a closing line': {
    text: 'repeat 1..100 until "0 0":\n  a, b: 0..3, p: 2..10^12 prime\n  e: 0..10^30 even',
    valid: '0 1 7\n1000000000000000000000000000000\n0 0\n',
    invalid: {
      '0 0\n': 'from 1 to 100 cases',
      '1 1 9\n2\n0 0\n': 'p must be prime',
      '1 1 7\n2\n': '"0 0" is missing',
    },
  },
  'cases until the end': {
    text: '"BEGIN"\nrepeat 1..20 until end:\n  int: 1..<10, s: string(1..50, a-z0-9)\nsum length(s) <= 100',
    valid: 'BEGIN\n9 ab\n1 c1\n',
    invalid: { 'BEGIN\n10 a\n': 'from 1 to 9', '1 a\n': 'this must be the line "BEGIN"' },
  },
};
