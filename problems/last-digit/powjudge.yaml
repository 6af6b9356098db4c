difficulty: easy
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: the exponent b, max: 2147483000 }
  bases: { size: the number of cases, max: 21 }
tests:
  one-case: { input: "1\n0 1" }
  zeroth-powers: bases max 0
  first-powers: bases max 1
  squares: bases max 2
  cubes: bases max 3
  fourth-powers: bases max 4
  fifth-powers: bases max 5
  tenth-powers: bases max 10
  small: bounded 40 30
  beyond-doubles: bounded 2000 30
  sixteen-bits: bases max 65536
  all-bits-set: bases max 1073741823
  one-bit-set: bases max 1073741824
  two-bits-set: bases max 1073741825
  largest-but-three: bases max 2147482997
  largest-but-two: bases max 2147482998
  largest-but-one: bases max 2147482999
  largest: bases max 2147483000
  random-largest: bounded max 30
invalid_inputs:
  - "0\n"
  - "31\n"
  - "1\n0 0\n"
  - "1\n21 1\n"
  - "1\n2 -1\n"
  - "1\n2 2147483001\n"
mistakes:
  wrong_answer/cycle-to-zero.ts: >-
    It reduces the exponent modulo 4, possibly to 0. A positive multiple of 4 acts like 4: 2^4 ends in 6, not in 1.
  wrong_answer/zero-digit-first.ts: It answers 0 whenever a ends in 0, but 10^0 and 20^0 are 1.
  wrong_answer/unreduced-first-power.ts: It returns a itself when b is 1, but a can have two digits.
  wrong_answer/whole-power.ts: It computes a ** b as a number, which loses its last digits beyond 2^53.
  time_limit_exceeded/linear.ts: It multiplies b times. Squaring needs only about 2·log₂ b multiplications.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
