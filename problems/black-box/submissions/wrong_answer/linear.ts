// The judge provides it.
declare function readline(): string;

function multiply(left: bigint, right: bigint): bigint {
  console.log(`? ${left} ${right}`);
  return BigInt(readline());
}

const [base, exponent] = readline().split(' ').map(BigInt);
let result = base;
for (let done = 1n; done < exponent; done++) result = multiply(result, base);
console.log(`! ${result}`);
