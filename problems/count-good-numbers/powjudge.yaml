difficulty: easy
explain: true
function:
  name: countGoodNumbers
  parameters: { n: long }
  returns: int
reference: accepted/reference.ts
input: |
  n: 1..10^15
tests:
  two: { input: "2" }
  three: { input: "3" }
  last-below-modulus: { input: "13" }
  first-above-modulus: { input: "14" }
  odd: { input: "51" }
  thousand: small 1000
  million: small 1e6
  modulus: { input: "1000000007" }
  whole-period: { input: "2000000012" }
  whole-period-of-fives: { input: "2000000011" }
  below-31-bits: { input: "2147483647" }
  at-31-bits: { input: "2147483648" }
  below-32-bits: { input: "4294967295" }
  at-32-bits: { input: "4294967296" }
  above-32-bits: { input: "4294967297" }
  half-at-32-bits: { input: "8589934592" }
  trillion: small 1e12
  all-bits-set: { input: "562949953421311" }
  one-bit-set: { input: "562949953421312" }
  near-largest: small max
  largest-odd: { input: "999999999999999" }
  largest: { input: "1000000000000000" }
invalid_inputs:
  - "0\n"
  - "1000000000000001\n"
  - "2.5\n"
  - "1\n1\n"
mistakes:
  wrong_answer/swapped-halves.ts: >-
    It gives the extra position of an odd length to the primes. Positions start at 0, so the extra one is even.
  wrong_answer/shifts.ts: It halves the exponent with >>, which first cuts it to 32 bits. Use Math.floor or a bigint.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  wrong_answer/unreduced-product.ts: It reduces the two powers, but not their product.
  time_limit_exceeded/linear.ts: It multiplies once for each of the n positions. Squaring needs only about log₂ n steps.
  time_limit_exceeded/fermat-then-linear.cpp: It reduces the exponents by Fermat, and still has up to a billion multiplications to do.
