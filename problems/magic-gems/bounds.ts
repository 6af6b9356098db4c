export const MAX_SPACE = 10n ** 18n;
export const MAX_PIECES = 100;
