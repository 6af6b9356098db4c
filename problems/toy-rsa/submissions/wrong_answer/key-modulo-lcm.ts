import { gcd, modInverse } from 'powjudge/engine';
import { decryptEach } from '../../messages.ts';

decryptEach({ findKey: (exponent, totient, [p, q]) => modInverse(exponent, totient / gcd(p - 1n, q - 1n)) });
