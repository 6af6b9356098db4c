difficulty: medium
explain: true
reference: accepted/reference.ts
input: |
  t: 1..10^4
  repeat t:
    a, b: -10^18..10^18, m: 1..10^18
generators:
  bounded: { size: the modulus m, max: 1e18 }
  edges: { size: the number of queries, max: 3000 }
  shared-factor: { size: the number of queries, max: 500 }
  fibonacci: { size: the number of queries, max: 1e4 }
tests:
  modulus-one: { input: "1\n0 0 1" }
  zeros: { input: "5\n0 0 5\n1 0 5\n0 3 5\n0 2 4\n0 -5 5" }
  signs: { input: "4\n2 3 7\n-2 3 7\n2 -3 7\n-2 -3 7" }
  tiny: bounded 6 500
  small: bounded 100 500
  medium: bounded 1e5 100
  products-past-53-bits: bounded 1e10 200
  values-past-53-bits: bounded 2e16 200
  shared-factor: shared-factor max
  edges: edges max
  random-largest: random max
  longest-euclid: fibonacci max
invalid_inputs:
  - "0\n"
  - "1\n1 1 0\n"
  - "1\n1 1 -5\n"
  - "1\n-1000000000000000001 1 5\n"
  - "1\n1 1000000000000000001 5\n"
  - "1\n1 1 1000000000000000001\n"
mistakes:
  wrong_answer/fermat.ts: It takes b^(m − 2) as the inverse, which needs m to be prime. Use the extended Euclidean algorithm.
  wrong_answer/no-gcd-check.ts: It divides even when b and m share a factor. Then b has no inverse, and the answer is -1.
  wrong_answer/any-solution.ts: >-
    It prints a solution when there are several. If b and m share a factor, the answer is -1 even when that factor divides a.
  wrong_answer/negative-remainder.ts: It ends with %, which leaves a negative result for a negative product.
  wrong_answer/zero-divisor-first.ts: It answers -1 whenever m divides b. Modulo 1, though, x = 0 is the one solution.
  wrong_answer/doubles.ts: >-
    It multiplies a by the inverse as numbers. The product can reach 10^36, and a number is exact only up to 2^53.
  time_limit_exceeded/try-every-x.ts: It tries the values of x in turn. Euclid's algorithm needs only about log m steps.
  time_limit_exceeded/factors-the-modulus.cpp: It factors m by trial division to use Euler's theorem.
