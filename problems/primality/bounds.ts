export const MAX_QUERIES = 1000;
export const MAX_VALUE = 2n ** 64n;
