export const MAX_REPEATS = 10n ** 18n;
export const MAX_VALUE = 2_000_000_000;
