export function countGoodNumbers(n: number): number {
  let count = 1;
  for (let position = 0; position < n; position++) {
    count = (count * (position % 2 === 0 ? 5 : 4)) % 1_000_000_007;
  }
  return count;
}
