difficulty: easy
explain: true
reference: accepted/reference.ts
input: |
  repeat 1..10^4 until "0 0":
    n: 2..<2e8, k: 1..<10^6
generators:
  edges: { size: the number of cases, max: 351 }
tests:
  smallest: { input: "2 1\n0 0" }
  tiny: small 8 cases=100
  small: small 100 cases=200
  medium: small 20000 cases=10
  all-largest: { input: "199999999 999999\n0 0" }
  edges: edges max
  random: random 500
  random-largest: random max
  most-multiplications: random max n=134217727 k=524287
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
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
