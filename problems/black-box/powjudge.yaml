difficulty: medium
reference: accepted/reference.ts
# A test is what the interactor reads: x, n and m. The solution is told only the first two.
generators:
  random: { size: the exponent n, max: 1e18 }
tests:
  first-power: { input: "1 1 2" }
  zero: { input: "0 1000000000000000000 7" }
  vanishes: { input: "10 18 1000000000000000000" }
  minus-one: { input: "999999999999999999 999999999999999999 1000000000000000000" }
  small: random 100
  beyond-the-battery: random 122
  beyond-uint32: random 4294967297
  first-unsafe-integer: random 9007199254740993
  one-bit-set: random 576460752303423488
  all-bits-set: random 576460752303423487
  most-multiplications: random 864691128455135231
  largest: random max
invalid_inputs:
  - "0 1 1\n"
  - "5 1 5\n"
  - "1 0 5\n"
mistakes:
  wrong_answer/linear.ts: It asks once for each unit of the exponent, and the battery runs out.
  time_limit_exceeded/no-flush.cpp: It never flushes its question, so it and the judge wait for each other.
