// For teaching only: the keys are tiny, messages have no padding, and running time reveals the secrets.

import { type Integer, requireAtLeast } from './integers.ts';
import { modInverse } from './modular.ts';
import { modPow } from './modular-power.ts';
import { requirePrime } from './primes.ts';

export interface ToyRsaKeys {
  readonly modulus: bigint;
  readonly publicExponent: bigint;
  readonly privateExponent: bigint;
}

/** A prime below 2^64, and a generator from 2 to prime − 1. */
export interface ToyDiffieHellmanGroup {
  readonly prime: Integer;
  readonly generator: Integer;
}

/**
 * Teaching only. RSA keys from distinct primes below 2^64 and an exponent ≥ 1
 * that is coprime to (p − 1)(q − 1). O(log pq).
 */
export function toyRsaKeys(p: Integer, q: Integer, publicExponent: Integer): ToyRsaKeys {
  requirePrime(p, 'p');
  requirePrime(q, 'q');
  requireAtLeast(publicExponent, 1, 'publicExponent');
  if (BigInt(p) === BigInt(q)) throw new RangeError(`p and q must differ (both are ${p})`);
  return {
    modulus: BigInt(p) * BigInt(q),
    publicExponent: BigInt(publicExponent),
    privateExponent: modInverse(publicExponent, (BigInt(p) - 1n) * (BigInt(q) - 1n)),
  };
}

/** Teaching only. Encrypts a message from 0 to modulus − 1. O(log publicExponent). */
export function toyRsaEncrypt(message: Integer, key: Omit<ToyRsaKeys, 'privateExponent'>): bigint {
  requireBelow(message, 0, key.modulus, 'message');
  return modPow(message, key.publicExponent, key.modulus);
}

/** Teaching only. Decrypts a ciphertext from 0 to modulus − 1. O(log privateExponent). */
export function toyRsaDecrypt(ciphertext: Integer, key: Omit<ToyRsaKeys, 'publicExponent'>): bigint {
  requireBelow(ciphertext, 0, key.modulus, 'ciphertext');
  return modPow(ciphertext, key.privateExponent, key.modulus);
}

/** Teaching only. The value to publish for a secret ≥ 1. O(log secret + log prime). */
export function toyDiffieHellmanPublicKey(group: ToyDiffieHellmanGroup, secret: Integer): bigint {
  return raiseInGroup(group, group.generator, secret);
}

/** Teaching only. The value both sides reach, from the other's key of 1 to prime − 1. O(log secret + log prime). */
export function toyDiffieHellmanSharedSecret(
  group: ToyDiffieHellmanGroup,
  secret: Integer,
  otherPublicKey: Integer,
): bigint {
  requireBelow(otherPublicKey, 1, group.prime, 'public key');
  return raiseInGroup(group, otherPublicKey, secret);
}

function raiseInGroup({ prime, generator }: ToyDiffieHellmanGroup, base: Integer, secret: Integer): bigint {
  requirePrime(prime, 'modulus');
  requireBelow(generator, 2, prime, 'generator');
  requireAtLeast(secret, 1, 'secret');
  return modPow(base, secret, BigInt(prime));
}

function requireBelow(value: Integer, minimum: number, modulus: Integer, name: string): void {
  requireAtLeast(value, minimum, name);
  if (value >= modulus) throw new RangeError(`${name} must be below the modulus ${modulus} (got ${value})`);
}
