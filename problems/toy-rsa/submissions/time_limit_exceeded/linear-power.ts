import { decryptEach } from '../../messages.ts';

decryptEach({
  decrypt(ciphertext, key, modulus) {
    let message = 1n;
    for (let step = 0n; step < key; step++) message = (message * ciphertext) % modulus;
    return message;
  },
});
