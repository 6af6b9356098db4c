export const MAX_N = 1_000_000;
export const MAX_PRIME = 1_000_000_007;
