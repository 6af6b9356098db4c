export const MAX_CASES = 50_000;
export const MAX_VALUE = 100_000_000;
