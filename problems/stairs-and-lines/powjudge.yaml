difficulty: hard
explain: true
time_multipliers: { typescript: 5.5, javascript: 5.5, python3: 16.5, pypy3: 11 }
reference: accepted/reference.ts
generators:
  wide: { size: the largest width, max: 1e5 }
  chosen-steps: { size: the largest width, max: 1e5 }
tests:
  one-cell: { input: "1 0 0 0 0 0 0" }
  two-cells: { input: "2 0 0 0 0 0 0" }
  one-tall-column: { input: "0 0 0 0 0 0 1" }
  one-gap: { input: "1 0 1 0 0 0 0" }
  widest-gap: { input: "1 0 0 0 0 0 1" }
  one-of-each: { input: "1 1 1 1 1 1 1" }
  two-of-each: { input: "2 2 2 2 2 2 2" }
  even-heights: chosen-steps 5 2 4 6
  odd-heights: chosen-steps 9 1 3 5 7
  low: chosen-steps 100 1 2 3
  late-start: chosen-steps 200 5 6
  widest-row: { input: "100000 0 0 0 0 0 0" }
  powers-of-two: { input: "65537 65536 65535 32768 32767 0 0" }
  one-wide-step: chosen-steps max 4
  wide-then-narrow: { input: "100000 99999 0 100000 1 0 3" }
  all-but-tallest: chosen-steps max 1 2 3 4 5 6
  tallest-only: { input: "0 0 0 0 0 0 65536" }
  most-multiplications: { input: "98303 98303 98303 98303 98303 98303 98303" }
  largest: { input: "100000 100000 100000 100000 100000 100000 100000" }
invalid_inputs:
  - "0 0 0 0 0 0 0\n"
  - "1 1 1 1 1 1\n"
  - "1 1 1 1 1 1 1 1\n"
  - "100001 0 0 0 0 0 0\n"
  - "1 0 0 0 0 0 -1\n"
mistakes:
  wrong_answer/zero-width.ts: >-
    It marks one exposed edge at each new step. After a width of 0 the stairs rise by more, and all of that side is marked.
  wrong_answer/exposed-side-unmarked.ts: It leaves the exposed left side of a taller column unmarked, but that is outline.
  wrong_answer/right-side-free.ts: It adds up every marking of the far right side, but that side is always fully marked.
  wrong_answer/doubles.ts: >-
    It multiplies residues as numbers. Their product can reach 10^18, and a number is exact only up to 2^53.
  time_limit_exceeded/column-by-column.ts: It crosses a step one column at a time. A matrix power needs only about log₂ w.
  time_limit_exceeded/always-128.ts: >-
    It uses 128×128 matrices for every height. A step of height h needs only 2^h rows, which is six times less work in all.
  time_limit_exceeded/column-by-column.cpp: It crosses one column at a time, and reduces each count only once.
