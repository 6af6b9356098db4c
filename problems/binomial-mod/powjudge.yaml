difficulty: hard
explain: true
# Java and Go get time for their plain, slow ways to read and print this many lines.
time_multipliers: { typescript: 3, javascript: 3, python3: 9, pypy3: 6, java: 4, go: 4 }
reference: accepted/reference.ts
input: |
  q: 1..10^5, p: 2..10^9+7 prime
  repeat q:
    n, k: 0..10^6
generators:
  bounded: { size: n, max: 1e6 }
  random: { size: the number of queries, max: 1e5 }
  edges: { size: the number of queries, max: 3000 }
tests:
  smallest: { input: "1 2\n0 0" }
  too-few-to-choose: { input: "4 5\n0 1\n3 4\n3 5\n4 1000000" }
  parity: bounded 16 300 2
  small-prime: bounded 60 500 5
  small-exact: bounded 30 300 1000000007
  prime-just-above-n: bounded 100 500 101
  prime-equal-to-n: bounded 101 500 101
  medium: bounded 2000 1000 998244353
  edges-two: edges 1000 2
  edges-three: edges 1000 3
  edges-square-in-range: edges 1000 997
  edges-square-past-31-bits: edges 1000 46349
  edges-prime-below-limit: edges 1000 999983
  edges-largest-prime: edges 1000 1000000007
  random-small-prime: random 2000 13
  random-largest: random max 1000000007
  largest-one-digit: random max 999983
  largest-two-digits: random max 500009
  largest-most-digits: random max 2
invalid_inputs:
  - "0 7\n"
  - "1 1\n1 1\n"
  - "1 9\n1 1\n"
  - "1 1000000009\n1 1\n"
  - "1 7\n1000001 1\n"
  - "1 7\n1 1000001\n"
  - "1 7\n1 -1\n"
mistakes:
  wrong_answer/no-lucas.ts: >-
    It divides factorials even when n ≥ p. From p! on they are all 0 modulo p, though the binomial need not be.
  wrong_answer/divides-residues.ts: It divides one residue by another with /. Modulo p, multiply by the inverse instead.
  wrong_answer/ignores-high-digits.ts: It stops when n runs out of digits in base p. If k has more, then k > n and the answer is 0.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/pascal.ts: It builds Pascal's triangle, which takes about n²/2 additions. Factorials take n products.
  time_limit_exceeded/no-table.ts: It multiplies up to k factors for every query. Compute the factorials once.
  time_limit_exceeded/table-only-for-large-primes.cpp: Where p is at most a million, it multiplies out each digit of each query.
