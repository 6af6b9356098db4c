export const MAX_MODULUS = 2_000_000_000;
export const MAX_VALUE = 1_000_000_000;
