difficulty: medium
explain: true
# Java and Go get time for their plain, slow ways to read and print this many lines.
time_multipliers: { typescript: 3, javascript: 3, python3: 9, pypy3: 6, java: 4, go: 4 }
reference: accepted/reference.ts
input: |
  n: 1..10^5
  repeat n:
    a, b, c: 0..10^9
generators:
  edges: { size: the number of queries, max: 3375 }
tests:
  all-zero: { input: "1\n0 0 0" }
  zeros-and-ones: { input: "8\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n5 0 0\n5 0 1\n5 7 0" }
  tiny: small 4 cases=300
  small: small 30 cases=500
  medium: small 1000 cases=1000
  one-query: random 1
  edges: edges max
  random: random 1000
  many-bits: largest c=939524095
  random-largest: random max
invalid_inputs:
  - "0\n"
  - "1\n1000000001 1 1\n"
  - "1\n1 -1 1\n"
  - "1\n1 1 1000000001\n"
  - "1\n1 1\n"
  - "2\n1 1 1\n"
mistakes:
  wrong_answer/exponent-modulo-p.ts: >-
    It reduces the exponent b^c modulo 10^9 + 7. Powers repeat every 10^9 + 6 steps, so that is the exponent's modulus.
  wrong_answer/bottom-up.ts: It computes (a^b)^c, which is a^(b·c). A tower is worked out from the top.
  wrong_answer/zero-base-first.ts: It takes every power of 0 to be 0, but 0^0 is 1 at both levels.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/linear.ts: It multiplies c times to find b^c. Squaring works for the upper power too.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
