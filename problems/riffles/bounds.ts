export const MAX_CASES = 100;
export const MAX_TOTAL_CARDS = 300_000;
export const MAX_RIFFLES = 1_000_000_000;
