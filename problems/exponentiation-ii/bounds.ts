export const MAX_QUERIES = 100_000;
export const MAX_VALUE = 1_000_000_000;
