difficulty: medium
explain: true
time_multipliers: { typescript: 2.5, javascript: 2.5, python3: 7.5, pypy3: 5 }
reference: accepted/reference.ts
input: |
  n: 1..10^5, k: -10^18..10^18
  p: permutation(n)
generators:
  many-beats: { size: the magnitude of k, max: 1e18 }
  cycles: { size: the number of dancers, max: 1e5 }
tests:
  one-dancer: { input: "1 1\n1" }
  no-beats: cycles 6 growing 0
  one-beat: cycles 10 random 1
  one-beat-back: cycles 10 growing -1
  full-turn: cycles 12 one 12
  full-turns-back: cycles 12 one -24
  past-a-full-turn: cycles 15 growing 17
  small: many-beats 1000 30
  largest-int32: cycles 55 growing 2147483647
  smallest-int32: cycles 55 growing -2147483648
  beyond-uint32: cycles 100 primes 4294967297
  first-unsafe-integer: cycles 100 primes 9007199254740993
  standing-still: cycles 100 fixed -1000000000000000000
  swaps: cycles 101 pairs 999999999999999999
  # The cycles are the primes up to 47, whose product is above 2^53 but below k.
  order-beyond-doubles: cycles 328 primes 1000000000000000000
  one-bit-set: cycles 1024 random 576460752303423488
  all-bits-set: cycles 1025 growing 576460752303423487
  furthest-back: cycles 5000 primes -1000000000000000000
  most-cycles: cycles max fixed 999999999999999999
  most-swaps: cycles max pairs -999999999999999999
  many-cycles: cycles 70000 growing 999999999999999989
  longest-cycle: cycles max one -864691128455035231
  most-multiplications: cycles max random 864691128455135231
invalid_inputs:
  - "0 1\n\n"
  - "2 1\n1 1\n"
  - "2 1\n0 1\n"
  - "2 1\n1 3\n"
  - "1 1000000000000000001\n1\n"
  - "1 -1000000000000000001\n1\n"
mistakes:
  wrong_answer/inverse.ts: It prints who stands on each spot, not where each dancer stands. That is the inverse permutation.
  wrong_answer/ignores-sign.ts: It goes forwards even when k is negative. A negative k follows the arrows backwards.
  wrong_answer/zero-beats.ts: It starts from p itself, so it makes one move even when k is 0.
  wrong_answer/beats-as-double.ts: It reads k as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/reduces-modulo-n.ts: It reduces k modulo n, but each cycle comes round after its own length.
  time_limit_exceeded/step-by-step.ts: It plays the beats one at a time. Squaring needs only about log₂ |k| steps.
  time_limit_exceeded/walks-each-dancer.ts: >-
    It walks round the cycle again for each dancer, which takes n² steps on one long cycle. Turn each cycle once.
  time_limit_exceeded/rescans.cpp: It looks for the next cycle from the first dancer each time, which is slow when there are many.
