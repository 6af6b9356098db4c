import { isPrime } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((n) => isPrime(BigInt(Number(n))));
