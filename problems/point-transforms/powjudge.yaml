difficulty: hard
explain: true
reference: accepted/reference.ts
generators:
  long-loop: { size: the number of repeats, max: 5e5 }
  nested: { size: the number of lines in a script, max: 50 }
  deep: { size: the depth of the loops, max: 24 }
tests:
  one-shift: { input: "1\nshift 100 -100 0.000001\nend\n1\n100 -100 0" }
  flatten-and-mirror: { input: "1\nshift 1 2 3\nscale 0 -100 100\nshift 1 1 1\nend\n2\n4 5 6\n-100 100 -100" }
  each-axis:
    {
      input: "3\nrotate 1 0 0 90\nend\n1\n1 2 3\nrotate 0 1 0 90\nend\n1\n1 2 3\nrotate 0 0 -1 90\nend\n1\n1 2 3",
    }
  tiny-axis: { input: "1\nrotate 0.000001 0 -0.000001 60\nend\n1\n10 20 30" }
  whole-turns: { input: "1\nrotate 100 -100 100 360\nrotate 1 2 3 0\nrotate 3 2 1 -360\nend\n1\n7 8 9" }
  never-repeated:
    {
      input: "1\nshift 1 0 0\nrepeat 0\nrepeat 5\nshift 0 1 0\nend\nscale 2 2 2\nend\nshift 0 0 1\nend\n1\n0 0 0",
    }
  single-moves: nested 1 60
  no-loops: nested 2 60
  short-loops: nested 8 100 3 2
  deepest: deep max
  longest-scripts: nested max 20 4 3
  power-of-two: long-loop 262144 10
  all-bits-set: long-loop 262143 10
  farthest-travel: { input: "1\nrepeat 1000000\nshift 0.001 0 0\nend\nend\n2\n100 0 0\n-100 1 1" }
  most-growth: { input: "1\nrepeat 921000\nscale 1.000005 -1.000005 0.999995\nend\nend\n1\n100 100 100" }
  shrinks-to-nothing:
    { input: "1\nrepeat 999999\nscale 0.5 -1 0.000001\nend\nshift 1 1 1\nend\n1\n100 100 100" }
  tiny-angle: { input: "1\nrepeat 1000000\nrotate 1 2 3 0.000001\nend\nend\n1\n100 -100 100" }
  # The worst case for rounding: far out, nearly a million whole turns, back to the origin, then magnified.
  most-rounding:
    {
      input: "1\nrepeat 5\nshift 100 0 0\nend\nrepeat 999960\nrotate 1 7 3 -357\nend\nrepeat 5\nshift -100 0 0\nend\nscale 100 100 100\nend\n1\n0 0 0",
    }
  long-nested-loops: nested max 200 1000 2
  most-moves: long-loop max 1000 10
invalid_inputs:
  - "0\n"
  - "1\nend\n1\n0 0 0\n"
  - "1\nrepeat 2\nend\nend\n1\n0 0 0\n"
  - "1\nrepeat 2\nshift 1 1 1\nend\n1\n0 0 0\n"
  - "1\nrotate 0 0 0 90\nend\n1\n0 0 0\n"
  - "1\nrotate 0 0 1 361\nend\n1\n0 0 0\n"
  - "1\nshift 0.0000001 0 0\nend\n1\n0 0 0\n"
  - "1\nrepeat 1001\nshift 1 0 0\nend\nend\n1\n0 0 0\n"
  - "1\nrepeat 0\nrepeat 7\nscale 1 -2 1\nend\nend\nend\n1\n0 0 0\n"
  - "1\nrepeat 1000\nrepeat 1001\nrotate 0 0 1 1\nend\nend\nend\n1\n0 0 0\n"
  - "1\nshift 1 1 1\nend\n1\n101 0 0\n"
mistakes:
  wrong_answer/degrees-as-radians.ts: It passes degrees to Math.sin and Math.cos, which take radians.
  wrong_answer/clockwise.ts: It rotates the wrong way. A matrix written for column vectors must be transposed for rows.
  wrong_answer/axis-not-normalised.ts: It uses the axis as it is given. The rotation formula needs an axis of length 1.
  wrong_answer/reversed-order.ts: It multiplies each new matrix on the wrong side, so the commands run last to first.
  wrong_answer/repeat-zero.ts: It runs the body of repeat 0 once. The power 0 is the identity.
  wrong_answer/single-precision.ts: It keeps its matrices in single precision, and a long loop multiplies their rounding error.
  time_limit_exceeded/unrolled.ts: It multiplies k times for each loop. Squaring needs only about 2·log₂ k products.
  time_limit_exceeded/repeats-the-body.cpp: It makes a matrix of a loop's body, and multiplies by it once for each repeat.
