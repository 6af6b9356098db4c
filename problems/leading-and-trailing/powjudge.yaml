difficulty: medium
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: the exponent k, max: 1e7 }
  random: { size: the number of cases, max: 1000 }
  edges: { size: the number of cases, max: 200 }
  close-calls: { size: the number of cases, max: 100 }
tests:
  six-digits: { input: "5\n100001 1\n999998 1\n2 17\n317 2\n7 6" }
  zero-padding: { input: "4\n2 103\n20 20\n1234007 1\n1234050 1" }
  largest-base: { input: "3\n2147483647 1\n2147483647 2\n2147483647 10000000" }
  first-powers: bounded 1 50
  tiny: bounded 12 200
  small: bounded 400 200
  medium: bounded 1e5 100
  one-case: random 1
  edges: edges max
  close-calls: close-calls max
  random-largest: random max
  most-multiplications: random max 8388607
invalid_inputs:
  - "0\n"
  - "1\n0 5\n"
  - "1\n1 100\n"
  - "1\n2 16\n"
  - "1\n123456 0\n"
  - "1\n2 10000001\n"
  - "1\n2147483648 1\n"
mistakes:
  wrong_answer/no-padding.ts: It prints the last three digits as a number, which drops their leading zeros.
  wrong_answer/rounded.ts: It rounds the first three digits. They must be cut off, whatever follows them.
  wrong_answer/unreduced-base.ts: It squares n before reducing it. That product can pass 2^53 and lose digits.
  wrong_answer/single-precision.ts: >-
    It keeps the logarithm in single precision. Its seven digits leave nothing for the fraction when k is large.
  wrong_answer/whole-power.ts: It takes the first digits from n ** k as a number, which is Infinity beyond 309 digits.
  time_limit_exceeded/linear.ts: It multiplies k times. Squaring needs only about 2·log₂ k multiplications.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
