export const MAX_VALUE = 2n ** 64n;
