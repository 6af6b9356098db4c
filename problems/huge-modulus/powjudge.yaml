difficulty: easy
explain: true
reference: accepted/reference.ts
input: |
  t: 1..10^4
  repeat t:
    a, b: 0..10^18, m: 1..10^18
generators:
  edges: { size: the number of queries, max: 4000 }
tests:
  zero-to-zero: { input: "2\n0 0 1\n0 0 2" }
  one-query: { input: "1\n1000000000000000000 1 999999999999999999" }
  tiny: small 6 cases=300
  small: small 1000 cases=300
  products-past-53-bits: small 2e8 cases=200
  products-past-64-bits: small 1e10 cases=200
  fifty-bits: small 2e15 cases=200
  values-past-53-bits: small 2e16 cases=200
  all-largest: { input: "1\n1000000000000000000 1000000000000000000 1000000000000000000" }
  edges: edges max
  random-largest: random max
  most-multiplications: random max b=576460752303423487
invalid_inputs:
  - "0\n"
  - "1\n2 3 0\n"
  - "1\n-1 3 5\n"
  - "1\n2 -1 5\n"
  - "1\n1000000000000000001 3 5\n"
  - "1\n2 1000000000000000001 5\n"
  - "1\n2 3 1000000000000000001\n"
mistakes:
  wrong_answer/read-as-numbers.ts: It reads the input as numbers, which round beyond 2^53. Pass the text straight to BigInt.
  wrong_answer/printed-as-number.ts: It turns the answer into a number to print it, which rounds it beyond 2^53.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^36, and a number is exact only up to 2^53.
  wrong_answer/products-in-64-bits.ts: It keeps each product in 64 bits. The product of two residues can need 120 bits.
  wrong_answer/modulus-one.ts: It answers 1 whenever b is 0, but modulo 1 every remainder is 0.
  time_limit_exceeded/linear.ts: It multiplies b times. Squaring needs only about 2·log₂ b multiplications.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
