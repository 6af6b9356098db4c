import { extendedGcd, modReduce } from 'powjudge/engine';
import { decryptEach } from '../../messages.ts';

decryptEach({ findKey: (exponent, _, [p, q]) => modReduce(extendedGcd(exponent, p * q).x, p * q) });
