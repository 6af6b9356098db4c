difficulty: hard
explain: true
time_multipliers: { typescript: 1.5, javascript: 1.5, python3: 4.5, pypy3: 3 }
reference: accepted/reference.ts
input: |
  N: 1..10^6, L: 2..10^5, M: 2..100
  a: list(N, 0..M)
  b: list(N, 0..M)
  c: list(N, 0..M)
generators:
  deep: { size: the number of layers, max: 1e5 }
  wide: { size: the number of cities in a layer, max: 1e6 }
tests:
  smallest: { input: "1 2 2\n0\n0\n0" }
  no-route: { input: "1 2 2\n0\n1\n0" }
  tolls-equal-to-m: { input: "2 3 5\n5 0\n5 5\n0 5" }
  last-city-shared: { input: "2 2 3\n0 0\n1 2\n2 1" }
  two-layers: deep 2 9 7
  three-layers: deep 3 10 11
  four-layers: deep 4 30 100
  small: deep 20 6 5
  parity: deep 999 15 2
  one-city: { input: "1 100000 100\n37\n99\n62" }
  always-odd: { input: "3 100000 100\n1 3 99\n2 50 100\n0 4 98" }
  all-bits-set: deep 65537 40 64
  one-bit-set: deep 65538 50 97
  few-cities: deep max 3 100
  deepest: deep max 1000 100
  most-multiplications: deep 98305 2000 99
  one-remainder: wide 70000 100000 100 100 100 100
  largest: wide max 100000 100
invalid_inputs:
  - "0 2 2\n\n\n\n"
  - "1 1 2\n0\n0\n0\n"
  - "1 100001 2\n0\n0\n0\n"
  - "1 2 1\n0\n0\n0\n"
  - "1 2 101\n0\n0\n0\n"
  - "1 2 2\n0\n3\n0\n"
  - "2 2 2\n0 0\n0 0\n0\n"
mistakes:
  wrong_answer/independent-exit.ts: >-
    It chooses the last b and the c separately, but both belong to the same city of the last layer.
  wrong_answer/at-least-one-middle.ts: >-
    It always takes at least one middle step. For L = 2 there is none, and the power must be the identity.
  wrong_answer/toll-equal-to-m.ts: It loses the tolls that equal M. They must be counted with remainder 0.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/layer-by-layer.ts: It crosses the L layers one at a time. Squaring needs only about log₂ L steps.
  time_limit_exceeded/shift-tokens.ts: >-
    It takes each value off the front of a huge array with shift(), which moves all the others. Keep an index instead.
  time_limit_exceeded/layer-by-layer.cpp: It crosses one layer at a time, which is a billion products.
