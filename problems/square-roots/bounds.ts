export const MAX_GATES = 10_000;
export const MAX_PRIME = 2_000_000_000;
