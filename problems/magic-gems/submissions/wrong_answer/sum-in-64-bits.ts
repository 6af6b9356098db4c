import { countByMatrix, MODULUS } from '../../gems.ts';

const reduce = (sum: bigint) => sum % BigInt(MODULUS);

const displays = countByMatrix<bigint>({
  zero: 0n,
  identity: 1n,
  add: (left, right) => BigInt.asIntN(64, left + right),
  multiply: (left, right) => reduce(left) * reduce(right),
});
console.log(String(reduce(displays)));
