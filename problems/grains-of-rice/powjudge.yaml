difficulty: medium
explain: true
reference: accepted/reference.ts
input: |
  t: 1..10^4
  repeat t:
    a: 1..10^9, n: 1..10^18, m: 1..2e9
generators:
  boards: { size: the number of boards, max: 1e4 }
tests:
  1-short/smallest: { input: "2\n1 1 1\n1 1 2" }
  1-short/small: small 12 cases=300
  1-short/edges: edge 1000 n=97
  1-short/largest: largest n=100
  2-prime/ratio-is-one: boards 300 prime ratio-is-one
  2-prime/small-prime: random 300 m=2
  2-prime/random: boards 1000 prime
  2-prime/largest: largest m=1999999973 n=864691128455135231
  3-any/ratio-is-one: boards 300 any ratio-is-one
  3-any/edges: edge 2000
  3-any/random: random max
  3-any/largest: largest m=2000000000 n=864691128455135231
invalid_inputs:
  - "0\n"
  - "1\n0 1 1\n"
  - "1\n1 0 1\n"
  - "1\n1 1 2000000001\n"
mistakes:
  partially_accepted/term-by-term.cpp: It adds one term at a time, which is quick enough only for a short board.
  partially_accepted/divides.ts: It divides by a − 1 with Fermat's inverse, which needs a prime modulus.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can pass 10^18, and a number is exact only up to 2^53.
