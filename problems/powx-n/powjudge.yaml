difficulty: easy
explain: true
function:
  name: myPow
  parameters: { x: double, n: int }
  returns: double
reference: accepted/reference.ts
generators:
  random: { size: the magnitude of n, max: 2147483647 }
  edges: { size: the magnitude of n, max: 1000 }
tests:
  zero-exponent: { input: "0.44528\n0" }
  zero-exponent-negative-base: { input: "-99.99999\n0" }
  zero-base: { input: "0\n1" }
  zero-base-largest-exponent: { input: "0\n2147483647" }
  largest-base: { input: "99.99999\n2" }
  smallest-base: { input: "-99.99999\n1" }
  largest-result: { input: "10\n4" }
  reciprocal: { input: "-0.00011\n-1" }
  negative-odd: random 7 negative-x positive-n
  negative-even: random 12 negative-x positive-n
  both-negative-odd: random 13 negative-x negative-n
  both-negative-even: random 30 negative-x negative-n
  power-of-two: random 65536 positive-x positive-n
  medium: random 1234567 negative-x negative-n
  huge-reciprocal: { input: "2\n-2001" }
  underflow: { input: "0.00001\n2147483647" }
  one-largest-exponent: { input: "1\n2147483647" }
  one-smallest-exponent: { input: "1\n-2147483648" }
  minus-one-largest-exponent: { input: "-1\n2147483647" }
  minus-one-smallest-exponent: { input: "-1\n-2147483648" }
  two-smallest-exponent: { input: "2\n-2147483648" }
  near-one-smallest-exponent: { input: "0.999999997\n-2147483648" }
  large-even: random 1073741824 negative-x positive-n
  largest-exponent: random max negative-x positive-n
  almost-smallest-exponent: random max positive-x negative-n
invalid_inputs:
  - "100\n1\n"
  - "0\n0\n"
  - "0\n-1\n"
  - "1\n2147483648\n"
  - "10\n5\n"
  - "\"2\"\n1\n"
mistakes:
  wrong_answer/shift-int-min.ts: >-
    It halves the exponent with >>, which works on signed 32-bit integers. Negating −2^31 gives 2^31, which does not fit.
  wrong_answer/drops-sign.ts: It loses the sign. A negative base to an odd power is negative.
  wrong_answer/overflow-before-reciprocal.ts: >-
    For a negative exponent it divides one huge power by another. Both overflow to Infinity, and their quotient is NaN.
  time_limit_exceeded/linear.ts: It multiplies |n| times. Squaring needs only about 2·log₂ |n| multiplications.
  time_limit_exceeded/half-twice.ts: It computes the half power twice at each level, which makes |n| calls in all.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
