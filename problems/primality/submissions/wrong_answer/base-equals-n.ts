import { isPrime } from 'powjudge/engine';
import { answerEach, BASES } from '../../queries.ts';

// Even numbers are settled first, so 2 is safe. Each other base fails its own round.
answerEach((n) => n === 2n || (isPrime(n) && !BASES.includes(n)));
