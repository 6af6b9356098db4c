export const MAX_QUERIES = 5000;
export const MAX_LENGTH = 100;
export const MAX_REPEATS = 10n ** 18n;
export const MAX_VALUE = 2_000_000_000;
