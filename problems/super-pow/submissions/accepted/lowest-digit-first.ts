const MODULUS = 1337;

function smallPower(base: number, exponent: number): number {
  let result = 1;
  for (let step = 0; step < exponent; step++) result = (result * base) % MODULUS;
  return result;
}

export function superPow(a: number, b: number[]): number {
  let result = 1;
  let placeValue = a % MODULUS;
  for (const digit of b.toReversed()) {
    result = (result * smallPower(placeValue, digit)) % MODULUS;
    placeValue = smallPower(placeValue, 10);
  }
  return result;
}
