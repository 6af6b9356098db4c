export const MAX_CASES = 10 ** 5 - 1;
export const MAX_TOTAL = 10 ** 12 - 1;
