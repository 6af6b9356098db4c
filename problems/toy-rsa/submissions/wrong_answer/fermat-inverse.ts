import { modPow } from 'powjudge/engine';
import { decryptEach } from '../../messages.ts';

decryptEach({ findKey: (exponent, totient) => modPow(exponent, totient - 2n, totient) });
