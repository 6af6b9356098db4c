export const MAX_INDEX = 10n ** 18n;
