difficulty: hard
explain: true
reference: accepted/reference.ts
input: |
  q: 1..1000
  repeat q:
    n: 0..2^64
generators:
  near: { size: n, max: "18446744073709551616" }
  counting: { size: the number of queries, max: 1000 }
  impostors: { size: the number of queries, max: 1000 }
  edges: { size: the number of queries, max: 255 }
  slow-primes: { size: the number of queries, max: 1000 }
tests:
  zero: { input: "1\n0" }
  first-thousand: counting max
  small-carmichael: { input: "8\n561\n1105\n1729\n2465\n2821\n6601\n8911\n252601" }
  wieferich-squares: { input: "4\n1093\n1194649\n3511\n12327121" }
  # Factors of the well-known bases 9375, 28178, 450775, 9780504 and 1795265022.
  divides-a-base: { input: "7\n5\n13\n73\n193\n14089\n407521\n299210837" }
  millions: near 1e7 200
  around-int32: counting 200 2147483548
  around-uint32: counting 200 4294967196
  # The least composites that pass Miller–Rabin with the first 1, 2, 3 and 4 primes as bases.
  fools-few-bases: { input: "4\n2047\n1373653\n25326001\n3215031751" }
  # These pass with the bases 31, 73; then 2, 7, 61; then 2, 13, 23, 1662803; then 2, 3, 7, 61, 24251.
  fools-chosen-bases: { input: "4\n9080191\n4759123141\n1122004669633\n46856248255981" }
  trillions: near 1e13 100
  fools-eight-bases: { input: "3\n2152302898747\n3474749660383\n341550071728321" }
  around-unsafe-integers: counting 200 9007199254740892
  fools-eleven-bases: { input: "1\n3825123056546413051" }
  # Primes with a high power of two in n − 1, where −1 may turn up only after many squarings.
  long-squaring-chains:
    { input: "5\n65537\n998244353\n3221225473\n4179340454199820289\n18446744069414584321" }
  squares: impostors 60 square
  semiprimes: impostors 60 semiprime
  carmichael: impostors 40 carmichael
  strong-pseudoprimes: impostors 60 strong
  powers-of-two: edges max
  last-thousand: counting max 18446744073709550617
  largest-primes: slow-primes max
invalid_inputs:
  - "0\n"
  - "1\n-1\n"
  - "1\n18446744073709551617\n"
  - "2\n5 7\n"
mistakes:
  wrong_answer/fermat.ts: It checks only that a^(n−1) is 1. A Carmichael number passes that for every base coprime to it.
  wrong_answer/half-exponent.ts: >-
    It checks only that a^((n−1)/2) is ±1. Miller–Rabin starts from the odd part of n − 1 and looks at every squaring.
  wrong_answer/four-bases.ts: It uses too few bases. With 2, 3, 5 and 7, Miller–Rabin is right only below 3215031751.
  wrong_answer/too-few-bases.ts: >-
    It uses too few bases. One composite below 2^64 passes Miller–Rabin with every prime base up to 31, so 37 is needed too.
  wrong_answer/base-equals-n.ts: It tests a small prime with itself as the base. That power is 0, so the prime looks composite.
  wrong_answer/one-is-prime.ts: It calls 1 a prime.
  wrong_answer/reads-as-double.ts: It reads n as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can approach 2^128, and a number is exact only up to 2^53.
  time_limit_exceeded/trial-division.ts: It tries divisors up to √n, which can be 2^32. Miller–Rabin needs only a few powers.
  time_limit_exceeded/trial-division.cpp: It tries every odd divisor up to the square root, which is too slow even in C++.
