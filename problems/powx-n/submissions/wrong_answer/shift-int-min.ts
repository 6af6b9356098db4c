export function myPow(x: number, n: number): number {
  let square = n < 0 ? 1 / x : x;
  let result = 1;
  for (let bits = Math.abs(n); bits > 0; bits >>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  return result;
}
