export const MAX_DANCERS = 100_000;
export const MAX_BEATS = 10n ** 18n;
