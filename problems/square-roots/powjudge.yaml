difficulty: medium
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: the prime p, max: 2e9 }
tests:
  smallest: { input: "3\n0 3\n1 3\n2 3" }
  tiny: bounded 11 100
  small: bounded 1000 500
  products-beyond-int32: bounded 1e5 500
  products-beyond-doubles: bounded 2e8 500
  extremes: { input: "4\n0 1000000007\n1 1000000007\n2 1000000007\n1000000006 1000000007" }
  largest: bounded max 10000
invalid_inputs:
  - "0\n"
  - "1\n1 5\n"
  - "1\n1 15\n"
  - "1\n7 7\n"
mistakes:
  wrong_answer/unchecked.ts: It prints the formula's result even when a is no square.
  wrong_answer/zero-is-no-square.ts: It asks that a^((p−1)/2) be 1, which turns down a = 0.
  time_limit_exceeded/tries-every-x.cpp: It tries one x after another, which is too slow even in C++.
