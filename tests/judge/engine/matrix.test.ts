import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Cost,
  cheapestWalk,
  countWalks,
  type Edge,
  type Integer,
  matrixMultiply,
  matrixPower,
  minPlusSemiring,
  modularSemiring,
  realSemiring,
  vectorTimesMatrixPower,
  type WeightedEdge,
} from '../../../judge/engine/index.ts';
import {
  anyInteger,
  anyModulus,
  forAll,
  listOf,
  naiveMatrixProduct,
  naiveModPow,
  naiveResidue,
  PRIME,
  range,
  upTo,
} from './support.ts';

function factorsOf<Entry>(entry: fc.Arbitrary<Entry>): fc.Arbitrary<[Entry[][], Entry[][]]> {
  return fc
    .tuple(upTo(8, 1), upTo(8, 1), upTo(8, 1))
    .chain(([rows, depth, columns]) =>
      fc.tuple(listOf(listOf(entry, depth), rows), listOf(listOf(entry, columns), depth)),
    );
}

describe('modular matrices', () => {
  test('products of any shape match BigInt', async () => {
    await forAll([factorsOf(anyInteger), anyModulus], ([left, right], modulus) => {
      expect(matrixMultiply(modularSemiring(modulus), left, right)).toEqual(
        naiveMatrixProduct(left, right, modulus),
      );
    });
  });

  test.each([127, 128, 129, 256, 257, 1000])('sums of %d of the largest products are exact', (depth) => {
    for (const modulus of [2 ** 30 - 1, 2 ** 30 - 2 ** 15, 2 ** 30]) {
      const left = range(4).map((row) => range(depth).map((via) => modulus - 1 - ((row * via) % 5)));
      const right = range(depth).map((via) => [modulus - 1, modulus - 2 - (via % 3)]);
      expect(matrixMultiply(modularSemiring(modulus), left, right)).toEqual(
        naiveMatrixProduct(left, right, modulus),
      );
    }
  });

  test('powers match repeated products', async () => {
    const square = upTo(5, 1).chain((size) => listOf(listOf(anyInteger, size), size + 1));
    await forAll([square, upTo(40), anyModulus], ([vector = [], ...matrix], n, modulus) => {
      const residues = modularSemiring(modulus);
      let expected = matrix.map((row, index) =>
        row.map((_, column) => naiveResidue(Number(index === column), modulus)),
      );
      for (let step = 0; step < n; step++) expected = naiveMatrixProduct(expected, matrix, modulus);
      expect(matrixPower(residues, matrix, n)).toEqual(expected);
      expect([vectorTimesMatrixPower(residues, vector, matrix, n)]).toEqual(
        naiveMatrixProduct([vector], expected, modulus),
      );
    });
  });

  test('a 128×128 matrix of ones has the powers 128^(n − 1)', () => {
    const ones = range(128).map(() => new Array<number>(128).fill(1));
    const entries = matrixPower(modularSemiring(PRIME), ones, 100_000).flat();
    expect(new Set(entries)).toEqual(new Set([naiveModPow(128, 99_999, PRIME)]));
  });

  test('an altered copy of a semiring is obeyed, not sent to a fast path', () => {
    expect(matrixMultiply({ ...modularSemiring(100), add: Math.max }, [[2, 3]], [[5], [7]])).toEqual([[21]]);
  });
});

describe('other semirings', () => {
  // Costs that differ only in their lowest bits would tie as doubles.
  const costsNear = (centre: bigint) => fc.option(upTo(3, -3).map((offset) => centre + BigInt(offset)));
  const centres = [
    0n,
    2n ** 32n,
    -(2n ** 32n),
    2n ** 53n,
    10n ** 18n,
    2n ** 80n - 4n,
    4n - 2n ** 80n,
    2n ** 80n,
    2n ** 120n,
  ];

  test('min-plus products are exact on both sides of the fast path', async () => {
    const mixed = fc.option(fc.bigInt({ min: 1n - 2n ** 80n, max: 2n ** 80n - 1n }));
    await forAll(
      [fc.oneof(...[mixed, ...centres.map(costsNear)].map(factorsOf<Cost>))],
      ([left, right]) => {
        expect(matrixMultiply(minPlusSemiring, left, right)).toEqual(
          matrixMultiply({ ...minPlusSemiring }, left, right),
        );
      },
      600,
    );
  });

  test('a Markov chain settles', () => {
    const chain = [
      [0.9, 0.1],
      [0.5, 0.5],
    ];
    expect(matrixPower(realSemiring, chain, 1000)[1]).toEqual([
      expect.closeTo(5 / 6, 9),
      expect.closeTo(1 / 6, 9),
    ]);
  });

  test('a first power is a copy', () => {
    const matrix = [[2]];
    expect(matrixPower(realSemiring, matrix, 1)[0]).not.toBe(matrix[0]);
  });
});

describe('walks', () => {
  function weightsOfAllWalks(edges: WeightedEdge[], from: number, to: number, length: number): bigint[] {
    if (length === 0) return from === to ? [0n] : [];
    return edges
      .filter(([tail]) => tail === from)
      .flatMap(([, head, weight]) =>
        weightsOfAllWalks(edges, head, to, length - 1).map((rest) => rest + BigInt(weight)),
      );
  }

  test('counts and cheapest weights match a list of every walk', async () => {
    const graph = fc.array(fc.tuple(upTo(2), upTo(2), anyInteger), { maxLength: 8 });
    await forAll(
      [graph, upTo(2), upTo(2), upTo(5), anyModulus],
      (weighted, from, to, length, modulus: Integer) => {
        const weights = weightsOfAllWalks(weighted, from, to, length).sort((a, b) => Number(a - b));
        const edges = weighted.map(([tail, head]): Edge => [tail, head]);
        const query = { vertices: 3, from, to, length };
        expect(countWalks({ ...query, edges, modulus })).toBe(naiveResidue(weights.length, modulus));
        expect(cheapestWalk({ ...query, edges: weighted })).toBe(weights[0] ?? null);
      },
      500,
    );
  });

  test('parallel edges count separately', () => {
    const edges: Edge[] = [
      [0, 0],
      [0, 0],
    ];
    const count = countWalks({ vertices: 1, edges, from: 0, to: 0, length: 10n ** 18n, modulus: PRIME });
    expect(count).toBe(naiveModPow(2, 10n ** 18n, PRIME));
  });

  test('a weight of 10^18 is told apart from no walk, and from 10^18 − 1', () => {
    const ring = range(100).map((vertex): WeightedEdge => [vertex, (vertex + 1) % 100, 1e9]);
    const query = { vertices: 100, edges: ring, from: 0, length: 1e9 };
    expect(cheapestWalk({ ...query, to: 0 })).toBe(10n ** 18n);
    expect(cheapestWalk({ ...query, to: 1 })).toBeNull();
    const withExit: WeightedEdge[] = [
      [0, 0, 1e9],
      [0, 1, 1e9 - 1],
      [0, 1, 1e9],
    ];
    expect(cheapestWalk({ ...query, vertices: 2, edges: withExit, to: 1 })).toBe(10n ** 18n - 1n);
  });
});
