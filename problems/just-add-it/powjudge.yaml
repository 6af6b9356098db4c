difficulty: easy
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: n, max: 199999999 }
  random: { size: the number of cases, max: 1e4 }
  edges: { size: the number of cases, max: 351 }
tests:
  smallest: { input: "2 1\n0 0" }
  tiny: bounded 8 100
  small: bounded 100 200
  medium: bounded 20000 10
  all-largest: { input: "199999999 999999\n0 0" }
  edges: edges max
  random: random 500
  random-largest: random max
  most-multiplications: random max 134217727 524287
invalid_inputs:
  - "0 0\n"
  - "2 1\n"
  - "1 1\n0 0\n"
  - "2 0\n0 0\n"
  - "200000000 1\n0 0\n"
  - "2 1000000\n0 0\n"
  - "2 1\n0 1\n"
  - "2 1\n0 0\n2 1\n"
mistakes:
  wrong_answer/usual-modulus.ts: It works modulo 10^9 + 7. The modulus here is 10^7 + 7.
  wrong_answer/fermat.ts: It reduces exponents modulo 10000006, which would need 10000007 to be prime. It is 941 · 10627.
  wrong_answer/int32.ts: It multiplies in 32 bits, which keeps only the low bits of each product.
  wrong_answer/unreduced-base.ts: It squares n before reducing it. That product can pass 2^53 and lose digits.
  time_limit_exceeded/term-by-term.ts: It adds up all n terms of each sum. All but the last two cancel.
