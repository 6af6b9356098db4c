difficulty: easy
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: the exponent E, max: 2147483647 }
  random: { size: the number of cases, max: 1e5 }
  edges: { size: the number of cases, max: 1500 }
tests:
  smallest: { input: "0\n1\n1" }
  zeroth-power: { input: "5\n0\n7\n\n14\n0\n7\n\n2147483647\n0\n2" }
  first-power: { input: "2147483647\n1\n46340" }
  large-base-squared: { input: "2147483647\n2\n46337" }
  tiny: bounded 5 300
  small: bounded 100 1000
  medium: bounded 50000 200
  all-largest: { input: "2147483647\n2147483647\n46340" }
  edges: edges max
  random: random 1000
  most-multiplications: random max 2147483647 46337
  random-largest: random max
invalid_inputs:
  - ""
  - "0\n0\n5\n"
  - "3\n0\n1\n"
  - "3 2 5\n"
  - "3\n2\n0\n"
  - "3\n2\n46341\n"
  - "2147483648\n2\n5\n"
  - "3\n2147483648\n5\n"
  - "3\n2\n5\n\n"
  - "3\n2\n5\n3\n2\n5\n"
mistakes:
  wrong_answer/unreduced-base.ts: It squares B before reducing it. That product can pass 2^53 and lose digits.
  wrong_answer/empty-line-as-zero.ts: It reads the empty lines between cases as values, because Number('') is 0.
  wrong_answer/drops-last-case.ts: It waits for an empty line after each case, and the last case has none.
  wrong_answer/zero-residue-first.ts: It answers 0 whenever M divides B, but a zeroth power is still 1.
  time_limit_exceeded/linear.ts: It multiplies E times. Squaring needs only about 2·log₂ E multiplications.
  time_limit_exceeded/finds-the-cycle.cpp: It lists the powers until they repeat, which takes up to M steps in every case.
