import { power } from 'powjudge/engine';

// The judge provides it.
declare function readline(): string;

function multiply(left: bigint, right: bigint): bigint {
  console.log(`? ${left} ${right}`);
  return BigInt(readline());
}

const [base, exponent] = readline().split(' ').map(BigInt);
console.log(`! ${power({ identity: 1n, multiply }, base, exponent)}`);
