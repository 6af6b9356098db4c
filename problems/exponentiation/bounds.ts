export const MAX_QUERIES = 200_000;
export const MAX_VALUE = 1_000_000_000;
