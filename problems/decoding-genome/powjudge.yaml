difficulty: medium
explain: true
reference: accepted/reference.ts
generators:
  long: { size: n, max: 1e15 }
  shaped: { size: the number of symbols, max: 52 }
tests:
  smallest: { input: "1 1 0" }
  one-way: { input: "2 2 1\nab" }
  first-capital: { input: "3 27 2\nAa\nzA" }
  one-symbol-all-forbidden: shaped max all 1
  two-symbols-all-forbidden: shaped max all 2
  only-the-alphabet: shaped max all-but-rising 52
  longer-than-the-alphabet: shaped max all-but-rising 53
  small: long 12 5 7
  lower-case-only: long 100 26 200
  one-capital: long 1025 27 300
  largest-int32: long 2147483647 4 5
  beyond-int32: long 2147483649 5 6
  beyond-uint32: long 4294967297 6 10
  one-symbol-longest: { input: "1000000000000000 1 0" }
  fibonacci: { input: "1000000000000000 2 1\nbb" }
  power-of-two: long 562949953421312 10 30
  past-power-of-two: long 562949953421313 11 30
  cycle: shaped 30 all-but-cycle 999999999999999
  sparse: long 987654321987654 35 1100
  nothing-forbidden: long max 52 0
  longest: long max 52 1300
  most-multiplications: long 985162418487296 52 200
invalid_inputs:
  - "0 1 0\n"
  - "1000000000000001 1 0\n"
  - "1 53 0\n"
  - "2 2 1\nac\n"
  - "2 26 1\naA\n"
  - "2 2 1\na b\n"
  - "2 2 2\nab\nab\n"
mistakes:
  wrong_answer/one-step-too-many.ts: It raises the matrix to the power n, but n symbols have only n − 1 adjacent pairs.
  wrong_answer/unordered-pairs.ts: It forbids each pair in both orders. Forbidding ab says nothing about ba.
  wrong_answer/capitals-first.ts: It numbers the capitals first, as ASCII does. Here a to z come before A to Z.
  wrong_answer/length-in-32-bits.ts: It keeps only the low 32 bits of the exponent, as >>> and & do.
  wrong_answer/unreduced-sum.ts: It adds up the final counts without reducing their sum.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/step-by-step.ts: It adds the n symbols one at a time. A matrix power needs only about log₂ n steps.
  time_limit_exceeded/step-by-step.cpp: It takes one step at a time, which is too slow even in C++.
