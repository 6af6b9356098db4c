// The judge provides it.
declare function readline(): string;

function multiply(left: bigint, right: bigint): bigint {
  console.log(`? ${left} ${right}`);
  return BigInt(readline());
}

const [base, exponent] = readline().split(' ').map(BigInt);
let result = 1n;
let square = base;
for (let bits = exponent; bits > 0n; bits >>= 1n) {
  if (bits & 1n) result = multiply(result, square);
  square = multiply(square, square);
}
console.log(`! ${result}`);
