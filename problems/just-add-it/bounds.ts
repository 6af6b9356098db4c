export const MAX_N = 2 * 10 ** 8 - 1;
export const MAX_K = 10 ** 6 - 1;
