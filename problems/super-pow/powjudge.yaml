difficulty: medium
explain: true
function:
  name: superPow
  parameters: { a: int, b: "int[]" }
  returns: int
reference: accepted/reference.ts
generators:
  random: { size: the number of digits, max: 2000 }
  totient-multiple: { size: the number of digits, max: 1996 }
tests:
  smallest: { input: "1\n[1]" }
  first-power-unreduced: { input: "2147483647\n[1]" }
  base-is-modulus: { input: "1337\n[1]" }
  base-below-modulus: { input: "1336\n[1,0,1]" }
  base-above-modulus: { input: "1338\n[9]" }
  one-digit: random 1
  three-digits: random 3
  ten-digits: random 10
  seventeen-digits: random 17
  twenty-five-digits: random 25
  beyond-doubles: random 320
  totient-seven: { input: "7\n[1,1,4,0]" }
  totient-large-factor: totient-multiple 3 191
  totient-coprime: totient-multiple 40 1
  totient-longest: totient-multiple max 7
  multiple-of-modulus: totient-multiple 100 1337
  base-one-longest: random max 1
  longest: random max
  longest-again: random max
  all-nines: random max 2147483647 9
invalid_inputs:
  - "0\n[1]\n"
  - "2147483648\n[1]\n"
  - "2\n[]\n"
  - "2\n[0,1]\n"
  - "2\n[10]\n"
mistakes:
  wrong_answer/unreduced-base.ts: It squares a before reducing it. That product can pass 2^53 and lose digits.
  wrong_answer/exponent-as-number.ts: It turns the digits into one number, which keeps only about 16 of them.
  wrong_answer/fermat.ts: It reduces the exponent modulo 1336, which would need 1337 to be prime. It is 7 · 191.
  wrong_answer/euler-to-zero.ts: >-
    It reduces the exponent modulo φ(1337) = 1140, possibly to 0. That holds only when a shares no factor with 1337.
