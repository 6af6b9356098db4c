difficulty: medium
explain: true
time_multipliers: { typescript: 1.75, javascript: 1.75, python3: 5.25, pypy3: 3.5 }
reference: accepted/reference.ts
input: |
  T: 1..100
  repeat T:
    N: 2..3e5 even, K: 1..10^9
  sum N <= 3e5
generators:
  many-riffles: { size: K, max: 1e9 }
  one-deck: { size: N, max: 3e5 }
  every-size: { size: the number of cases, max: 100 }
tests:
  two-cards: { input: "1\n2 1" }
  four-cards: { input: "3\n4 1\n4 2\n4 3" }
  back-in-order: { input: "3\n52 7\n52 8\n52 9" }
  one-riffle: every-size max 1
  small: many-riffles 20 100 30
  medium: many-riffles 1000 50 200
  two-cards-most-riffles: { input: "1\n2 1000000000" }
  every-size: every-size max
  one-bit-set: every-size 30 536870912
  all-bits-set: every-size 30 536870911
  most-riffles: every-size 30 1000000000
  powers-of-two: { input: "4\n16 999999999\n256 1000000000\n1024 123456789\n4096 999999997" }
  most-cases: many-riffles max 100 3000
  large-power-of-two: one-deck 262144 999999989
  # N − 1 is a prime with primitive root 2, so all the inner cards form one cycle.
  longest-cycle: one-deck 299934 939524095
  largest: one-deck max 1000000000
invalid_inputs:
  - "0\n"
  - "1\n0 1\n"
  - "1\n3 1\n"
  - "1\n2 0\n"
  - "1\n2 1000000001\n"
  - "2\n300000 1\n2 1\n"
mistakes:
  wrong_answer/inverse.ts: It applies the riffle backwards. It finds where each card goes, not which card comes to each place.
  wrong_answer/int32.ts: It multiplies positions in 32 bits, but the product can reach 9·10^10.
  wrong_answer/last-card-wraps.ts: It reduces the last position modulo N − 1 as well, which turns the last card into the first.
  wrong_answer/fermat-period.ts: It reduces K modulo N − 2. Fermat's theorem promises that period only when N − 1 is prime.
  time_limit_exceeded/modulus-one.ts: >-
    It doubles until it gets back to 1 modulo N − 1. For N = 2 every remainder is 0, so it never stops.
  time_limit_exceeded/step-by-step.ts: It performs the K riffles one at a time. Squaring needs only about log₂ K steps.
  time_limit_exceeded/one-period.cpp: It reduces K by the period, and then riffles the whole deck that often.
