/** |x| is strictly below this. */
export const BASE_LIMIT = 100;
export const MIN_EXPONENT = -(2 ** 31);
export const MAX_EXPONENT = 2 ** 31 - 1;
export const MAX_RESULT = 10_000;
