export function myPow(x: number, n: number): number {
  if (n < 0) return myPow(1 / x, -n);
  if (n <= 1) return n === 0 ? 1 : x;
  return myPow(x, Math.floor(n / 2)) * myPow(x, Math.ceil(n / 2));
}
