export const MAX_BASE = 2 ** 31 - 1;
export const MAX_DIGITS = 2000;
