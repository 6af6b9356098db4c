difficulty: easy
explain: true
reference: accepted/reference.ts
generators:
  run: { size: n, max: 30 }
tests:
  n-4: run 4
  n-5: run 5
  n-6: run 6
  n-7: run 7
  n-10: run 10
  n-14: run 14
  n-15: run 15
  n-16: run 16
  n-17: run 17
  n-18: run 18
  n-19: run 19
  n-20: run 20
  n-23: run 23
  n-25: run 25
  n-26: run 26
  n-27: run 27
  n-28: run 28
  n-29: run 29
  n-30: run max
invalid_inputs:
  - "2\n"
  - "31\n"
  - "3 3\n"
mistakes:
  wrong_answer/longer-runs.ts: It counts runs of more than n cars too. Both neighbours of the run must have another colour.
  wrong_answer/doubles.ts: It prints the count as a number, which shows only about 16 true digits. Use a bigint.
  run_time_error/negative-exponent.ts: It computes 4^(n − 4) even for n = 3, and a bigint power throws on a negative exponent.
  time_limit_exceeded/every-row.ts: It walks through all 4^(2n − 2) rows. Count them by where the run stands instead.
