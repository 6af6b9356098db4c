export const MAX_VALUE = 10n ** 18n;
