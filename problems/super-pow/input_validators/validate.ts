import { validate } from 'powjudge/kit';
import { MAX_BASE, MAX_DIGITS } from '../bounds.ts';

const isDigit = (value: unknown) => typeof value === 'number' && /^\d$/.test(String(value));

validate((input) => {
  input.int('a', 1, MAX_BASE);
  input.endLine();
  const value = input.json('b');
  const digits = Array.isArray(value) ? value : [];
  input.require(digits.length >= 1 && digits.length <= MAX_DIGITS, 'b must be an array of 1 to 2000 digits');
  input.require(digits.every(isDigit), 'each item of b must be a digit from 0 to 9');
  input.require(digits[0] !== 0, 'b must not start with 0');
  input.endLine();
});
