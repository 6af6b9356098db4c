import { readFileSync } from 'node:fs';

function hashRepeated(word: string, repeats: bigint, base: bigint, modulus: bigint): bigint {
  let blockHash = 0n;
  let blockShift = 1n;
  for (const letter of word) {
    blockHash = (blockHash * base + BigInt(letter.charCodeAt(0))) % modulus;
    blockShift = (blockShift * base) % modulus;
  }
  let hash = 0n;
  for (let bits = repeats; bits > 0n; bits >>= 1n) {
    if (bits & 1n) hash = (hash * blockShift + blockHash) % modulus;
    blockHash = (blockHash * blockShift + blockHash) % modulus;
    blockShift = (blockShift * blockShift) % modulus;
  }
  return hash;
}

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const hashes = lines.map((line) => {
  const [word, repeats, base, modulus] = line.split(' ');
  return hashRepeated(word, BigInt(repeats), BigInt(base), BigInt(modulus));
});
console.log(hashes.join('\n'));
