difficulty: easy
explain: true
reference: accepted/reference.ts
input: |
  n: 1..100
  repeat n:
    s: 1..40000
tests:
  smallest: { input: "1\n1" }
  small: small 10 cases=20
  edges: edge max
  random: random max
  largest: largest s=40000
invalid_inputs:
  - "0\n"
  - "1\n0\n"
  - "1\n40001\n"
  - "2\n5\n"
mistakes:
  wrong_answer/squares-the-count.ts: It squares the first line too, but that is the number of floors.
  wrong_answer/caret.ts: It writes side ^ 2, which compares bits and is no power.
