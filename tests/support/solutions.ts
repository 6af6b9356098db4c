// Solutions to shipped problems, as learners write them.

function exponentiation(power: string) {
  return `import { readFileSync } from 'node:fs';

${power}

const [, ...lines] = readFileSync(0, 'utf8').trim().split('\\n');
console.log(lines.map((line) => power(...(line.split(' ').map(Number) as [number, number]))).join('\\n'));
`;
}

const BY_BIGINTS = `  let [result, square] = [1n, BigInt(base)];
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = (result * square) % 1000000007n;
    square = (square * square) % 1000000007n;
  }
  return result;
}`;

export const EXPONENTIATION = {
  right: exponentiation(`function power(base: number, exponent: number) {\n${BY_BIGINTS}`),
  zeroToZero: exponentiation(
    `function power(base: number, exponent: number) {\n  if (base === 0) return 0;\n${BY_BIGINTS}`,
  ),
  /** It loses digits on lines 6 and 7. */
  doubles: exponentiation(`function power(base: number, exponent: number) {
  let result = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = (result * base) % 1000000007;
    base = (base * base) % 1000000007;
  }
  return result;
}`),
};

export const POW = {
  right: 'function myPow(x: number, n: number) {\n  return x ** n;\n}\n',
  wrong: 'function myPow(x: number, n: number) {\n  return x * n;\n}\n',
  slow: `function myPow(x: number, n: number) {
  let result = 1;
  for (let step = 0; step < 4 * Math.abs(n); step++) if (step % 4 === 0) result *= x;
  return n < 0 ? 1 / result : result;
}
`,
};
