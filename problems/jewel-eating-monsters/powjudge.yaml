difficulty: medium
explain: true
reference: accepted/reference.ts
input: |
  repeat 1..5e4 until "0 0 0 0":
    x, a: 2..10^8, n: 1..10^8, c: 2..10^8 prime
generators:
  edges: { size: the number of cases, max: 5000 }
tests:
  smallest: { input: "2 2 1 2\n0 0 0 0" }
  never-grows: { input: "2 2 1000 7\n0 0 0 0" }
  factor-is-one: { input: "10 8 2 7\n3 8 5 7\n5 3 4 2\n0 0 0 0" }
  factor-is-zero: { input: "10 7 1 7\n3 14 6 7\n0 0 0 0" }
  tiny: small 5 cases=500
  small: small 100 cases=1000
  medium: small 50000 cases=200
  all-largest: { input: "100000000 100000000 100000000 99999989\n0 0 0 0" }
  edges: edges max
  random: random 1000
  largest-products: largest cases=3000
  random-largest: random max
invalid_inputs:
  - "0 0 0 0\n"
  - "2 2 1 2\n"
  - "1 2 1 2\n0 0 0 0\n"
  - "2 1 1 2\n0 0 0 0\n"
  - "2 2 0 2\n0 0 0 0\n"
  - "2 2 100000001 2\n0 0 0 0\n"
  - "2 2 1 9\n0 0 0 0\n"
  - "2 2 1 100000007\n0 0 0 0\n"
  - "2 2 1 2\n0 0 0 1\n"
mistakes:
  wrong_answer/always-inverts.ts: >-
    It divides by a − 1 even when c divides it, and then no inverse exists. In that case the answer is (x − n) mod c.
  wrong_answer/multiplies-first.ts: It multiplies the jewels before the monster eats one. The meal comes first.
  wrong_answer/negative-remainder.ts: It subtracts one residue from another and takes %, which can leave a negative result.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^16, and a number is exact only up to 2^53.
  time_limit_exceeded/night-by-night.ts: It plays out all n nights. Squaring needs only about log₂ n steps.
  time_limit_exceeded/night-by-night.cpp: It follows every night, which is too slow even in C++.
