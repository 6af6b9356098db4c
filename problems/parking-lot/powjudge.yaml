difficulty: easy
explain: true
time_multipliers: { typescript: 2, javascript: 2, python3: 6, pypy3: 4 }
reference: accepted/reference.ts
input: |
  n: 3..30
tests:
  n-4: largest n=4
  n-5: largest n=5
  n-6: largest n=6
  n-7: largest n=7
  n-10: largest n=10
  n-14: largest n=14
  n-15: largest n=15
  n-16: largest n=16
  n-17: largest n=17
  n-18: largest n=18
  n-19: largest n=19
  n-20: largest n=20
  n-23: largest n=23
  n-25: largest n=25
  n-26: largest n=26
  n-27: largest n=27
  n-28: largest n=28
  n-29: largest n=29
  n-30: largest
invalid_inputs:
  - "2\n"
  - "31\n"
  - "3 3\n"
mistakes:
  wrong_answer/longer-runs.ts: It counts runs of more than n cars too. Both neighbours of the run must have another colour.
  wrong_answer/doubles.ts: It prints the count as a number, which shows only about 16 true digits. Use a bigint.
  run_time_error/negative-exponent.ts: It computes 4^(n − 4) even for n = 3, and a bigint power throws on a negative exponent.
  time_limit_exceeded/every-row.ts: It walks through all 4^(2n − 2) rows. Count them by where the run stands instead.
