export function myPow(x: number, n: number): number {
  return Math.exp(n * Math.log(Math.abs(x)));
}
