difficulty: medium
explain: true
reference: accepted/reference.ts
input: |
  n: 0..10^18
tests:
  zero: { input: "0" }
  one: { input: "1" }
  two: { input: "2" }
  three: { input: "3" }
  last-below-modulus: { input: "44" }
  first-above-modulus: { input: "45" }
  first-beyond-doubles: { input: "79" }
  hundreds: small 1000
  thousands: small 1e4
  millions: small 1e7
  largest-int32: { input: "2147483647" }
  beyond-int32: { input: "2147483648" }
  beyond-uint32: { input: "4294967297" }
  multiple-of-modulus: { input: "1000000008" }
  trillions: small 1e13
  first-unsafe-integer: { input: "9007199254740993" }
  all-bits-set: { input: "576460752303423487" }
  one-bit-set: { input: "576460752303423488" }
  large-a: small max
  large-b: small max
  large-c: small max
  large-d: small max
  # The residues repeat after 2000000016 terms, and this is the last of such a period.
  end-of-period: { input: "999999997999999919" }
  almost-largest: { input: "999999999999999999" }
  largest: { input: "1000000000000000000" }
invalid_inputs:
  - "-1\n"
  - "1000000000000000001\n"
  - "1 2\n"
mistakes:
  wrong_answer/index-as-double.ts: It reads n as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/index-in-32-bits.ts: It keeps only the low 32 bits of n.
  wrong_answer/shifted.ts: It is one term ahead. The sequence starts with F(0) = 0 and F(1) = 1.
  wrong_answer/zero-gives-one.ts: It raises the matrix to the power n − 1, which has no meaning for n = 0. F(0) is 0.
  wrong_answer/negative-remainder.ts: It subtracts residues, and % keeps a negative sign. Add the modulus first.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/linear.ts: It adds n times. A matrix power or fast doubling needs only about log₂ n steps.
  time_limit_exceeded/one-period.cpp: It knows that the residues repeat, and still has up to two billion sums to do.
