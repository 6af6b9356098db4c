import { z } from 'zod';

export function wholeNumber(min: number, max: number) {
  const range = `must be a whole number from ${min} to ${max.toLocaleString('en')}`;
  return z.number(range).int(range).min(min, range).max(max, range);
}

export function oneLine(max: number) {
  return z
    .string()
    .trim()
    .max(max, `must have at most ${max.toLocaleString('en')} characters`)
    .regex(/^\P{Cc}*$/u, 'must be one line of text');
}

export function filledLine(max: number) {
  return oneLine(max).min(1, 'must not be empty');
}

/** One address, with nothing that a mail header would read as a second. */
export const emailAddress = oneLine(254).regex(
  /^[^\s@,;:<>()"\\[\]]+@[^\s@,;:<>()"\\[\]]+$/,
  'must be an email address',
);

/** Another server's value as a line of text. Anything that is no text counts as nothing. */
export function tidyLine(value: unknown, max = 200): string {
  if (typeof value !== 'string') return '';
  const words = value.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  return words.slice(0, max).toWellFormed();
}
