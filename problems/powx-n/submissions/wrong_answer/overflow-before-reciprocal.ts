export function myPow(x: number, n: number): number {
  return n >= 0 ? x ** n : x ** -n / x ** (-2 * n);
}
