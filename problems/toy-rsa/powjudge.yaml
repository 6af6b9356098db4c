difficulty: medium
explain: true
reference: accepted/reference.ts
generators:
  bounded: { size: the largest p and q, max: 4294967295 }
  edges: { size: the number of messages, max: 1000 }
tests:
  smallest: { input: "1\n2 3 1 5" }
  even-prime: { input: "2\n2 11 3 4\n11 2 7 15" }
  shares-a-factor: { input: "2\n61 53 17 122\n61 53 17 53" }
  tiny: bounded 13 100
  small: bounded 200 100
  products-beyond-int32: bounded 1000 100
  products-beyond-doubles: bounded 65536 100
  modulus-beyond-doubles: bounded 2e8 100
  largest-modulus: { input: "1\n4294967291 4294967279 65537 18446743979220271188" }
  edges: edges max
  largest: bounded max 1000
invalid_inputs:
  - "0\n"
  - "1\n5 5 3 1\n"
  - "1\n9 5 3 1\n"
  - "1\n4294967311 3 1 1\n"
  - "1\n5 7 3 1\n"
  - "1\n5 7 25 1\n"
  - "1\n5 7 5 35\n"
mistakes:
  wrong_answer/fermat-inverse.ts: It inverts e with Fermat's formula, but (p − 1)(q − 1) is not prime. Use extended Euclid.
  wrong_answer/inverse-modulo-n.ts: It inverts e modulo pq. Exponents are reduced modulo (p − 1)(q − 1).
  wrong_answer/negative-key.ts: It takes d straight from extended Euclid, where it may be negative. Add (p − 1)(q − 1).
  wrong_answer/key-modulo-lcm.ts: >-
    It inverts e modulo lcm(p − 1, q − 1). That key decrypts too, but it is not always the d that the problem asks for.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can approach 2^128, and a number is exact only up to 2^53.
  time_limit_exceeded/searches-for-key.ts: It tries each d in turn, out of up to 2^64. Extended Euclid needs under 100 steps.
  time_limit_exceeded/linear-power.ts: It multiplies d times. Squaring needs only about 2·log₂ d multiplications.
  time_limit_exceeded/searches-for-key.cpp: It tries one multiple of the totient after another, up to e of them.
