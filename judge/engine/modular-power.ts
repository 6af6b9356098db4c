import { type Integer, type Residue, requireInteger, requireModulus, toKindOf } from './integers.ts';
import {
  MAX_BATCH_EXPONENT,
  powerSmall,
  powerSmallMany,
  SMALL_MODULUS_LIMIT,
} from './kernels/small-modulus.ts';
import { multiplyWide, WIDE_MODULUS_LIMIT } from './kernels/wide-modulus.ts';
import { modInverse, modReduce, reduceToBigint, reduceToNumber } from './modular.ts';
import { type Digits, powerDigits, powerWindowed } from './power.ts';
import { modularSemiring } from './semiring.ts';

/**
 * base^exponent for any integers and a modulus ≥ 1, with 0^0 = 1.
 * A negative exponent needs a base coprime to the modulus. O(log |exponent|).
 */
export function modPow<Modulus extends Integer>(
  base: Integer,
  exponent: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireInteger(exponent, 'exponent');
  requireModulus(modulus);
  if (exponent < 0) return modPow(modInverse(base, modulus), -exponent, modulus);
  if (modulus < WIDE_MODULUS_LIMIT) return toKindOf(modulus, powerInDoubles(base, exponent, Number(modulus)));
  return toKindOf(modulus, powerInBigints(base, exponent, BigInt(modulus)));
}

function powerInDoubles(base: Integer, exponent: Integer, modulus: number): number {
  const residue = reduceToNumber(base, modulus, 'base');
  if (modulus < SMALL_MODULUS_LIMIT && exponent <= Number.MAX_SAFE_INTEGER) {
    return powerSmall(residue, Number(exponent), modulus);
  }
  return powerWide(residue, exponent, modulus);
}

function powerWide(residue: number, exponent: Integer, modulus: number): number {
  const multiply = (left: number, right: number) => multiplyWide(left, right, modulus);
  return powerWindowed({ identity: 1 % modulus, multiply }, residue, exponent);
}

function powerInBigints(base: Integer, exponent: Integer, modulus: bigint): bigint {
  const multiply = (left: bigint, right: bigint) => (left * right) % modulus;
  return powerWindowed({ identity: 1n, multiply }, reduceToBigint(base, modulus, 'base'), exponent);
}

/** `modPow` for an exponent given as one or more decimal digits. O(digits). */
export function modPowDigits<Modulus extends Integer>(
  base: Integer,
  digits: Digits,
  modulus: Modulus,
): Residue<Modulus> {
  return powerDigits(modularSemiring(modulus), modReduce(base, modulus), digits);
}

/**
 * `modPow` for each base with the exponent at the same index. O(log |exponent|) each, and faster
 * than separate calls for a modulus below 2^30 and exponents from 0 to 2^31 − 1.
 */
export function modPowMany<Modulus extends Integer>(
  bases: ArrayLike<Integer>,
  exponents: ArrayLike<Integer>,
  modulus: Modulus,
): Residue<Modulus>[] {
  requireModulus(modulus);
  if (bases.length !== exponents.length) {
    throw new RangeError(`got ${bases.length} bases but ${exponents.length} exponents`);
  }
  const shortExponents = modulus < SMALL_MODULUS_LIMIT ? packExponents(exponents) : undefined;
  if (shortExponents === undefined) {
    return Array.from(bases, (base, index) => modPow(base, exponents[index] as Integer, modulus));
  }
  const residues = packResidues(bases, Number(modulus));
  powerSmallMany(residues, shortExponents, Number(modulus));
  const powers = unpack(residues);
  return (typeof modulus === 'bigint' ? powers.map(BigInt) : powers) as Residue<Modulus>[];
}

function packResidues(bases: ArrayLike<Integer>, modulus: number): Int32Array {
  const packed = new Int32Array(bases.length);
  for (let index = 0; index < bases.length; index++) {
    packed[index] = reduceToNumber(bases[index] as Integer, modulus, 'base');
  }
  return packed;
}

/** `Array.from` would cost as much as the powers themselves. */
function unpack(packed: Int32Array): number[] {
  const values = new Array<number>(packed.length);
  for (let index = 0; index < packed.length; index++) values[index] = packed[index] as number;
  return values;
}

/** Gives up unless every exponent suits the batch kernel. */
function packExponents(exponents: ArrayLike<Integer>): Int32Array | undefined {
  const packed = new Int32Array(exponents.length);
  for (let index = 0; index < exponents.length; index++) {
    const exponent = exponents[index] as Integer;
    requireInteger(exponent, 'exponent');
    if (exponent < 0 || exponent > MAX_BATCH_EXPONENT) return undefined;
    packed[index] = Number(exponent);
  }
  return packed;
}
