difficulty: medium
explain: true
time_multipliers: { typescript: 2.5, javascript: 2.5, python3: 7.5, pypy3: 5 }
reference: accepted/reference.ts
input: |
  N: 1..10^18, M: 2..100
generators:
  near-multiple: { size: M, max: 100 }
tests:
  smallest: { input: "1 2" }
  one-split: { input: "2 2" }
  no-room: { input: "1 100" }
  one-short: { input: "99 100" }
  exact-fit: { input: "100 100" }
  one-over: { input: "101 100" }
  first-above-modulus: { input: "44 2" }
  few-splits: near-multiple 37
  hundreds: small 1000 M=3
  thousands: small 1e4 M=50
  millions: small 1e7 M=7
  largest-int32: { input: "2147483647 4" }
  beyond-int32: { input: "2147483660 5" }
  beyond-uint32: { input: "4294967397 6" }
  trillions: small 1e13 M=17
  first-unsafe-integer: { input: "9007199254740993 2" }
  all-bits-set: { input: "576460752303423487 9" }
  one-bit-set: { input: "576460752303423488 16" }
  longest-fibonacci: { input: "1000000000000000000 2" }
  almost-longest: { input: "999999999999999999 3" }
  large: small max M=33
  largest: { input: "1000000000000000000 100" }
  most-multiplications: { input: "864691128455135231 99" }
invalid_inputs:
  - "0 2\n"
  - "1000000000000000001 2\n"
  - "5 1\n"
  - "5 101\n"
  - "5\n2\n"
mistakes:
  wrong_answer/negative-exponent.ts: >-
    It raises the matrix to the power N − M + 1 even when that is negative. For N < M the answer is 1.
  wrong_answer/space-as-double.ts: It reads N as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  wrong_answer/sum-in-64-bits.ts: It adds up unreduced products in 64 bits. Ten of them can already overflow.
  time_limit_exceeded/linear.ts: It computes all N terms. A matrix power needs only about log₂ N steps.
  time_limit_exceeded/slow-products.ts: >-
    It multiplies residues by repeated doubling, which makes each of tens of millions of products take 30 steps.
  time_limit_exceeded/step-by-step.cpp: It takes one step at a time, which is too slow even in C++.
