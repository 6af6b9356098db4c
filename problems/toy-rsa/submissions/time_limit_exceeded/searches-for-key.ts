import { decryptEach } from '../../messages.ts';

decryptEach({
  findKey(exponent, totient) {
    let key = 1n;
    while ((exponent * key) % totient !== 1n) key++;
    return key;
  },
});
