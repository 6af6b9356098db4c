import { isPrime } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((n) => n === 1n || isPrime(n));
