export const MAX_VALUE = 1_000_000_000;
