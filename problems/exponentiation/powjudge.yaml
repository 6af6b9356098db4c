difficulty: easy
explain: true
# Java and Go get time for their plain, slow ways to read and print this many lines.
time_multipliers: { typescript: 3, javascript: 3, python3: 9, pypy3: 6, java: 4, go: 4 }
reference: accepted/reference.ts
input: |
  n: 1..2e5
  repeat n:
    a, b: 0..10^9
generators:
  edges: { size: the number of queries, max: 441 }
  many-bits: { size: the number of queries, max: 2e5 }
tests:
  zero-to-zero: { input: "1\n0 0" }
  tiny: small 5 cases=200
  small: small 1000 cases=1000
  edges: edges max
  one-query: random 1
  random: random 1000
  random-largest: random max
  most-multiplications: many-bits max
invalid_inputs:
  - "0\n"
  - "1\n1000000001 1\n"
  - "1\n1 -1\n"
  - "2\n1 1\n"
  - "1\n1 1\n1 1\n"
mistakes:
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  wrong_answer/int32.ts: It multiplies in 32 bits, which keeps only the low bits of each product.
  wrong_answer/zero-base-first.ts: It answers 0 whenever a is 0, but 0^0 is 1.
  time_limit_exceeded/linear.ts: It multiplies b times. Squaring needs only about 2·log₂ b multiplications.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
