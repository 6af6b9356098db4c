import { modPow } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

const rounded = (value: bigint) => BigInt(Number(value));

answerEach((base, exponent, modulus) => modPow(rounded(base), rounded(exponent), rounded(modulus)));
