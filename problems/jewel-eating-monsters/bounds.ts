export const MAX_VALUE = 100_000_000;
