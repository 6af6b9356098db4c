import { power } from 'powjudge/engine';
import { answerWith, MODULUS } from '../../cases.ts';

const multiply = (left: number, right: number) => (left * right) % MODULUS;

answerWith((base, exponent) => power({ identity: 1, multiply }, base, exponent));
