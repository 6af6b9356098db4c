const MODULUS = 1_000_000_007n;

export function countGoodNumbers(n: number): number {
  let count = n % 2 === 1 ? 5n : 1n;
  let settings = 20n;
  for (let pairs = BigInt(n) / 2n; pairs > 0n; pairs /= 2n) {
    if (pairs % 2n === 1n) count = (count * settings) % MODULUS;
    settings = (settings * settings) % MODULUS;
  }
  return Number(count);
}
