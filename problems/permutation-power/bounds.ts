export const MAX_BEATS = 10n ** 18n;
