difficulty: medium
explain: true
reference: accepted/reference.ts
input: |
  q: 1..5000
  repeat q:
    s: string(1..100, a-z), k: 0..10^18, b: 0..2e9, m: 1..2e9
generators:
  many-repeats: { size: k, max: 1e18 }
  edges: { size: the number of queries, max: 5000 }
tests:
  modulus-one: { input: "1\na 1 0 1" }
  base-zero: { input: "2\nabc 1 0 1000\nabc 5 0 1000" }
  ratio-one: { input: "2\nab 5 6 7\nabc 4 2 7" }
  ratio-minus-one-shares-a-factor: { input: "1\nc 7 3 1000" }
  tiny: many-repeats 3 200
  small: many-repeats 1000 200
  one-copy: random 50 length(s)=100 k=1
  beyond-uint32: random 50 length(s)=7 k=4294967297
  first-unsafe-integer: random 50 length(s)=3 k=9007199254740993 m=1000000007
  longest-text: random 50 length(s)=100 k=1000000000000000000 m=1999999973
  edges: edges 1500
  random: random 1000
  most-multiplications: random max length(s)=100 k=864691128455135231
invalid_inputs:
  - "0\n"
  - "1\nA 1 2 3\n"
  - "1\na -1 2 3\n"
  - "1\na 1000000000000000001 2 3\n"
  - "1\na 1 2000000001 3\n"
  - "1\na 1 2 0\n"
mistakes:
  wrong_answer/divides-by-fermat.ts: >-
    It divides by r − 1, where r = b^|s|, with Fermat's inverse. That needs a prime m that does not divide r − 1.
  wrong_answer/shifts-by-one-letter.ts: It shifts each copy by b, but a copy is |s| letters long, so the shift is b^|s|.
  wrong_answer/zero-copies.ts: It starts from one copy of the word, even when k is 0. The empty string has hash 0.
  wrong_answer/repeats-as-double.ts: It reads k as a number, which rounds it above 2^53. Read it with BigInt.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can pass 10^18, and a number is exact only up to 2^53.
  run_time_error/builds-the-string.ts: It builds the repeated string, which is far too long to fit in memory.
  time_limit_exceeded/copy-by-copy.ts: It appends the k copies one at a time. Doubling needs only about log₂ k steps.
  time_limit_exceeded/copy-by-copy.cpp: It adds one copy at a time, which is too slow even in C++.
