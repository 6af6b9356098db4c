export const MAX_HEIGHT = 7;
export const MAX_WIDTH = 100_000;
