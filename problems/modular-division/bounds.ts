export const MAX_QUERIES = 10_000;
export const MAX_VALUE = 10n ** 18n;
