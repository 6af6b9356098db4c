difficulty: medium
explain: true
# Java and Go get time for their plain, slow ways to read and print this many lines.
time_multipliers: { typescript: 3, javascript: 3, python3: 9, pypy3: 6, java: 4, go: 4 }
reference: accepted/reference.ts
input: |
  t: 1..<10^5
  repeat t:
    n: 1..<10^12
generators:
  counting: { size: the number of cases, max: 1000 }
  edges: { size: the number of cases, max: 1000 }
tests:
  one: { input: "1\n1" }
  single-part: { input: "2\n2\n3" }
  first-twenty: counting 20
  first-thousand: counting max
  million: small 1e6 cases=20
  largest: { input: "3\n999999999997\n999999999998\n999999999999" }
  edges: edges max
  around-32-bits: small 2e10 cases=1000
  random: random 1000
  random-largest: random max
invalid_inputs:
  - "0\n"
  - "1\n0\n"
  - "1\n1000000000000\n"
  - "2\n4\n"
  - "2\n4 5\n"
mistakes:
  wrong_answer/two-parts.ts: It always splits n into two or more parts. For n = 2 and n = 3, a single part is better.
  wrong_answer/three-plus-one.ts: It leaves a part of 1 beside the threes. Replacing 3 + 1 with 2 + 2 gives 4 instead of 3.
  wrong_answer/no-three-to-trade.ts: It trades a 3 and a 1 for a 4 even when n is 1, where there is no 3 to trade.
  wrong_answer/largest-residue.ts: It compares products after reducing them. A larger product can have a smaller remainder.
  wrong_answer/int32.ts: It cuts n to 32 bits, as the operators |, & and >> do. Here n needs up to 40.
  wrong_answer/unreduced-product.ts: It reduces the power of 3, but not its product with the last 2 or 4.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/linear.ts: It takes the threes off one at a time. Squaring needs only about log₂ n steps.
  time_limit_exceeded/linear.cpp: It multiplies once for each unit of the exponent, which is too slow even in C++.
