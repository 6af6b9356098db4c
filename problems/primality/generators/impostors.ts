import { isPrime, isStrongProbablePrime } from 'powjudge/engine';
import { generate } from 'powjudge/kit';
import { primeUpTo } from '../primes.ts';

// Composites that look prime to a weaker test, with real primes among them so that "NO" is not always right.
generate(({ random, size, args, repeat }) => {
  const primeBelowBits = (bits: number) => primeUpTo(random.bigint(2n, 2n ** BigInt(bits)));
  const kinds: Record<string, () => bigint> = {
    // Chernick's form: when all three factors are prime, their product is a Carmichael number.
    carmichael() {
      for (let k = random.int(1, random.pick([100, 240_000])); ; k++) {
        const factors = [6 * k + 1, 12 * k + 1, 18 * k + 1];
        if (factors.every((factor) => isPrime(factor))) return factors.map(BigInt).reduce((a, b) => a * b);
      }
    },
    // A product p(2p − 1) has unusually many bases that fail to expose it.
    strong() {
      for (let p = primeBelowBits(random.pick([12, 31])) | 1n; ; p += 2n) {
        const product = p * (2n * p - 1n);
        if (isPrime(p) && isPrime(2n * p - 1n) && isStrongProbablePrime(product, 2)) return product;
      }
    },
    square: () => primeBelowBits(random.int(2, 32)) ** 2n,
    semiprime: () => primeBelowBits(32) * primeBelowBits(32),
  };
  const impostor = () => kinds[args[0] ?? random.pick(Object.keys(kinds))]();
  return [size, ...repeat(size, (index) => (index % 4 === 3 ? primeBelowBits(64) : impostor()))];
});
