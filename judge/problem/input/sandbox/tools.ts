// What the programs of a description are handed from the kit and the engine, which this layer may not import.
import type { IntegerShape } from '../description.ts';

export interface Chance {
  real(): number;
  int(min: number, max: number): number;
  bigint(min: bigint, max: bigint): bigint;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  shuffled<Item>(items: readonly Item[]): Item[];
}

export type PrimeTest = (value: bigint) => boolean;

/** A bigint only where a number cannot hold it, since a list may have millions. */
export type Integer = number | bigint;

/** Kept as it is written, and never in quotes. */
export class Decimal {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

export type Value = Integer | Decimal | string | null | Value[];

export function compact(value: bigint): Integer {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function hasProperty(value: Integer, { property }: IntegerShape, isPrime: PrimeTest): boolean {
  if (!property) return true;
  return property === 'prime'
    ? value > 1 && isPrime(BigInt(value))
    : (BigInt(value) % 2n === 0n) === (property === 'even');
}

export const itemTypeOf = (type: string) => type.replace(/\[\]$/, '');
