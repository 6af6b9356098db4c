export const MAX_VALUE = 10n ** 18n;
export const MAX_QUESTIONS = 120;
