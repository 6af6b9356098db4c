difficulty: easy
explain: true
reference: accepted/reference.ts
input: |
  c: 1..10^5
  repeat c:
    x: 2..<2^15, y: 1..<2^31, n: 2..<2^15
  "0"
generators:
  edges: { size: the number of cases, max: 1694 }
tests:
  smallest: { input: "1\n2 1 2\n0" }
  first-power: { input: "3\n7 1 5\n32767 1 2\n2 1 32767\n0" }
  remainder-zero: { input: "4\n6 2 36\n2 13 16384\n2 14 16384\n32767 5 32767\n0" }
  tiny: small 6 cases=300
  small: small 100 cases=1000
  medium: small 40000 cases=200
  largest-exponent: { input: "1\n32766 2147483647 32767\n0" }
  edges: edges max
  random: random 1000
  most-multiplications: random max y=2147483647 n=32749
  random-largest: random max
invalid_inputs:
  - "0\n0\n"
  - "1\n2 3 5\n"
  - "1\n2 3 5\n1\n"
  - "1\n1 3 5\n0\n"
  - "1\n2 0 5\n0\n"
  - "1\n2 2147483648 5\n0\n"
  - "1\n2 3 1\n0\n"
  - "1\n2 3 32768\n0\n"
mistakes:
  wrong_answer/closing-zero.ts: It treats the closing line 0 as one more case, and prints an extra answer.
  wrong_answer/unreduced-first-power.ts: It returns x itself when y is 1, but x can be n or more.
  wrong_answer/exponent-overflow.ts: It halves y + 1 in 32 bits. For y = 2^31 − 1, that sum turns negative.
  wrong_answer/fermat.ts: It reduces the exponent modulo n − 1, which needs n to be a prime that does not divide x.
  time_limit_exceeded/linear.ts: It multiplies y times. Squaring needs only about 2·log₂ y multiplications.
  time_limit_exceeded/finds-the-cycle.cpp: It lists the powers until they repeat, which takes up to n steps in every case.
