import { InvalidArgumentError } from 'commander';

/** A flag's parser that takes numbers from `min` to `max`. */
export function numberBetween(min: number, max: number, { integer = false } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= min && value <= max && (!integer || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `It must be ${integer ? 'an integer' : 'a number'} from ${min} to ${max}.`,
    );
  };
}
