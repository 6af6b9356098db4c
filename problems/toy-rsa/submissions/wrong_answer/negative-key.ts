import { extendedGcd, modPow } from 'powjudge/engine';
import { decryptEach } from '../../messages.ts';

decryptEach({
  findKey: (exponent, totient) => extendedGcd(exponent, totient).x,
  // A loop that runs while the exponent is positive does nothing for a negative one.
  decrypt: (ciphertext, key, modulus) => (key < 0n ? 1n : modPow(ciphertext, key, modulus)),
});
