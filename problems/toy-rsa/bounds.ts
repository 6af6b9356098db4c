export const MAX_MESSAGES = 1000;
/** Both primes are strictly below this. */
export const PRIME_LIMIT = 2n ** 32n;
