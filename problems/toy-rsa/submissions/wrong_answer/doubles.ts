import { power } from 'powjudge/engine';
import { decryptEach } from '../../messages.ts';

decryptEach({
  decrypt(ciphertext, key, modulus) {
    const multiply = (left: number, right: number) => (left * right) % Number(modulus);
    return power({ identity: 1, multiply }, Number(ciphertext), key);
  },
});
