/** For both the base and the modulus. */
export const MAX_VALUE = 2 ** 15 - 1;
export const MAX_EXPONENT = 2 ** 31 - 1;
