export const MAX_RIFFLES = 1_000_000_000;
