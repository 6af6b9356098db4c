export const MAX_CITIES = 1_000_000;
export const MAX_LAYERS = 100_000;
export const MAX_DIVISOR = 100;
