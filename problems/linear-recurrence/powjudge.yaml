difficulty: medium
explain: true
time_multipliers: { typescript: 2.5, javascript: 2.5, python3: 7.5, pypy3: 5 }
reference: accepted/reference.ts
input: |
  k: 1..50, n: 0..10^18, m: 1..2e9
  c: list(k, -10^9..10^9)
  a: list(k, -10^9..10^9)
generators:
  far-term: { size: n, max: 1e18 }
  near-start: { size: k, max: 50 }
tests:
  first-term: { input: "1 0 7\n3\n1000000000" }
  negative-first-term: { input: "2 0 7\n1 1\n-1000000000 5" }
  modulus-one: { input: "1 0 1\n5\n5" }
  negative-given-term: { input: "3 1 7\n1 2 3\n4 -1000000000 6" }
  last-given-term: { input: "3 2 100\n1 2 3\n4 5 678" }
  negative-multiple: { input: "1 1 6\n-2\n3" }
  last-coefficient-zero: { input: "3 9 1000\n2 3 0\n7 1 4" }
  first-computed-term: near-start max 50 1999999973
  second-computed-term: near-start max 51 1000000007
  small: far-term 20 4 97
  medium: far-term 1000 10 998244353
  largest-int32: far-term 2147483647 3 1073741823
  beyond-int32: far-term 2147483652 4 1073741824
  beyond-uint32: far-term 4294967301 5 1073741825
  first-unsafe-integer: far-term 9007199254740993 2 1000000007
  geometric: far-term 999999999999999999 1 1999999973
  all-zero: { input: "2 1000000000000000000 1000000007\n0 0\n5 6" }
  rotation: { input: "7 999999999999999999 100\n0 0 0 0 0 0 1\n1 2 3 4 5 6 7" }
  squares: { input: "3 999999999999999877 2000000000\n3 -3 1\n0 1 4" }
  all-bits-set: far-term 576460752303423487 8 1162261467
  one-bit-set: far-term 576460752303423488 16 1000000000
  largest: far-term max 50 2000000000
  most-multiplications: far-term 864691128455135231 50 1000000007
invalid_inputs:
  - "0 0 1\n\n\n"
  - "1 -1 5\n1\n1\n"
  - "1 1000000000000000001 5\n1\n1\n"
  - "1 1 0\n1\n1\n"
  - "1 1 2000000001\n1\n1\n"
  - "1 1 5\n-1000000001\n1\n"
  - "2 1 5\n1 1\n1\n"
mistakes:
  wrong_answer/reversed-coefficients.ts: It pairs c₁ with the oldest term of the window. It belongs to the newest.
  wrong_answer/negative-remainder.ts: It reduces with %, which keeps a negative sign. Add m to a negative remainder.
  wrong_answer/unreduced-given-term.ts: For n < k it prints the given term as it is, without reducing it modulo m.
  wrong_answer/index-as-double.ts: It reads n as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can pass 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/linear.ts: It computes all n terms. A matrix power needs only about log₂ n steps.
  time_limit_exceeded/step-by-step.cpp: It takes one step at a time, which is too slow even in C++.
