difficulty: medium
explain: true
time_multipliers: { typescript: 4, javascript: 4, python3: 12, pypy3: 8 }
reference: accepted/reference.ts
input: |
  n: 2..100, m: 1..n*(n-1), k: 1..10^9
  a, b: graph(n, m, directed, loops, repeats)
generators:
  random: { size: the number of vertices, max: 100 }
  long-walk: { size: k, max: 1e9 }
  shaped: { size: the number of vertices, max: 100 }
tests:
  one-edge: { input: "2 1 1\n1 2" }
  wrong-way: { input: "2 1 1\n2 1" }
  too-long: { input: "2 1 2\n1 2" }
  parallel-edges: { input: "2 2 1\n1 2\n1 2" }
  loop: { input: "2 2 5\n1 1\n1 2" }
  small: random 5 12
  medium: random 20 1000
  one-step: random max 1
  acyclic: shaped max forward 50
  acyclic-too-long: shaped max forward 100
  long-walk: long-walk max
  power-of-two: long-walk 536870912
  cycle-arrives: shaped max cycle 999999999
  cycle-misses: shaped max cycle 1000000000
  all-parallel: shaped max parallel 1000000000
  sparse: random max 987654321 300
  complete: shaped max complete 1000000000
  dense: random max 1000000000
  most-multiplications: random max 939524095
invalid_inputs:
  - "1 1 1\n1 1\n"
  - "2 3 1\n1 2\n1 2\n1 2\n"
  - "2 1 0\n1 2\n"
  - "2 1 1\n1 3\n"
  - "101 1 1\n1 2\n"
mistakes:
  wrong_answer/ignores-parallel-edges.ts: It records whether an edge exists, but parallel edges count separately.
  wrong_answer/undirected.ts: It lets each edge be walked both ways.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  wrong_answer/sum-in-64-bits.ts: It adds up unreduced products in 64 bits. A hundred of them can overflow.
  time_limit_exceeded/step-by-step.ts: It takes the k steps one at a time. A matrix power needs only about log₂ k.
  time_limit_exceeded/step-by-step.cpp: It takes one step at a time, which is too slow even in C++.
