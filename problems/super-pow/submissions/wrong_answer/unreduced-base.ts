function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const rest = power((base * base) % 1337, exponent >> 1);
  return exponent & 1 ? (rest * base) % 1337 : rest;
}

export function superPow(a: number, b: number[]): number {
  return b.reduce((result, digit) => (power(result, 10) * power(a, digit)) % 1337, 1);
}
