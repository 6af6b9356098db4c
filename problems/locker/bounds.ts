export const MAX_TOTAL = 10 ** 12 - 1;
