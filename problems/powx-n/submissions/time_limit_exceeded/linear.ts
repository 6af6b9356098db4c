export function myPow(x: number, n: number): number {
  let result = 1;
  for (let step = 0; step < Math.abs(n); step++) result *= x;
  return n < 0 ? 1 / result : result;
}
