import { randomInt } from 'node:crypto';

/** Without the characters that are mistaken for each other on a projector. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const LENGTH = 10;

export function createCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

export function tidyCode(typed: string): string {
  return typed.toUpperCase().replace(/[\s-]/g, '');
}
