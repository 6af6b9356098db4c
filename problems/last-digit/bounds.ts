export const MAX_CASES = 30;
export const MAX_BASE = 20;
export const MAX_EXPONENT = 2_147_483_000;
