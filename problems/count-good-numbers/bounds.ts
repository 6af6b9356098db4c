export const MAX_LENGTH = 10 ** 15;
