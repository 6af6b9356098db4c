import { power } from 'powjudge/engine';
import { answerEach, pad } from '../../ends.ts';

const lastThree = { identity: 1, multiply: (left: number, right: number) => (left * right) % 1000 };

answerEach({ trailing: (base, exponent) => pad(power(lastThree, base, exponent)) });
