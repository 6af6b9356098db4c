difficulty: medium
explain: true
time_multipliers: { typescript: 3, javascript: 3, python3: 9, pypy3: 6 }
reference: accepted/reference.ts
input: |
  n: 2..100, m: 1..n*(n-1), k: 1..10^9
  a, b, c: graph(n, m, directed, loops, repeats, weights 1..10^9)
generators:
  long-walk: { size: k, max: 1e9 }
  random: { size: the number of vertices, max: 100 }
  shaped: { size: the number of vertices, max: 100 }
tests:
  one-edge: { input: "2 1 1\n1 2 1" }
  wrong-way: { input: "2 1 1\n2 1 7" }
  too-long: { input: "2 1 2\n1 2 7" }
  lighter-first: { input: "2 2 1\n1 2 3\n1 2 8" }
  lighter-last: { input: "2 2 1\n1 2 8\n1 2 3" }
  beyond-uint32: { input: "2 2 5\n1 1 1000000000\n1 2 294967297" }
  small: random 6 12
  medium: random 20 1023
  one-step: random 30 1 870
  acyclic: shaped 30 forward 29
  acyclic-too-long: shaped 30 forward 30
  detour-wasted: shaped 30 detour 1000000
  first-unsafe-integer: { input: "2 2 9007200\n1 1 1000000000\n1 2 254740993" }
  largest-answer: { input: "2 2 1000000000\n1 2 1000000000\n2 2 1000000000" }
  long-walk: long-walk max light
  power-of-two: long-walk 536870912 heavy
  all-bits-set: long-walk 536870911 heavy
  detour-repaid: shaped 30 detour 1000000000
  wrong-parity: shaped 20 bipartite 1000000000
  right-parity: shaped 20 bipartite 999999999
  cycle-misses: shaped 25 cycle 1000000000
  cycle-arrives: shaped max cycle 999999999
  near-ties: random max 1000000000 9900 999999000
  most-multiplications: random max 939524095
invalid_inputs:
  - "1 1 1\n1 1 1\n"
  - "101 1 1\n1 2 1\n"
  - "2 3 1\n1 2 1\n1 2 1\n1 2 1\n"
  - "2 1 0\n1 2 1\n"
  - "2 1 1\n1 3 1\n"
  - "2 1 1\n1 2 0\n"
  - "2 1 1\n1 2 1000000001\n"
mistakes:
  wrong_answer/small-infinity.ts: It takes 10^18 to mean "no walk", but a walk can cost exactly that much.
  wrong_answer/infinities-overflow.ts: >-
    It adds its infinities in 64 bits. Their sum wraps round to a negative cost, which then wins every minimum.
  wrong_answer/doubles.ts: It adds costs as numbers. A total can reach 10^18, and a number is exact only up to 2^53.
  wrong_answer/last-parallel-edge.ts: It keeps the last of several edges between two vertices, not the lightest.
  wrong_answer/zero-diagonal.ts: >-
    It lets a walk stay where it is for free, so it finds the cheapest walk of at most k edges, not exactly k.
  time_limit_exceeded/step-by-step.ts: It takes the k steps one at a time. A matrix power needs only about log₂ k.
  time_limit_exceeded/step-by-step.cpp: It takes one step at a time, which is too slow even in C++.
