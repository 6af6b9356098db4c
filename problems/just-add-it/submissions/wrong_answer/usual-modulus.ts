import { modPow } from 'powjudge/engine';
import { answerWith } from '../../cases.ts';

const USUAL_MODULUS = 1_000_000_007;

answerWith((base, exponent) => modPow(base, exponent, USUAL_MODULUS), USUAL_MODULUS);
