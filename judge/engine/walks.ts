import {
  type Integer,
  type Residue,
  requireAtLeast,
  requireBetween,
  requireInteger,
  requireSize,
} from './integers.ts';
import { unitVector, vectorTimesMatrixPower } from './matrix.ts';
import { type Cost, minPlusSemiring, modularSemiring, type Semiring } from './semiring.ts';

export type Edge = readonly [from: number, to: number];
export type WeightedEdge = readonly [from: number, to: number, weight: Integer];

/** Asks about the walks of exactly `length` ≥ 0 edges in a directed graph on vertices 0 to `vertices` − 1. */
export interface WalkQuery<GraphEdge> {
  readonly vertices: number;
  readonly edges: readonly GraphEdge[];
  readonly from: number;
  readonly to: number;
  readonly length: Integer;
}

/** The number of walks, where parallel edges count separately. Modulus ≥ 1. O(edges + vertices³ log length). */
export function countWalks<Modulus extends Integer>(
  query: WalkQuery<Edge> & { readonly modulus: Modulus },
): Residue<Modulus> {
  const residues = modularSemiring(query.modulus);
  return sumOverWalks(residues, query, () => residues.identity);
}

/** The exact least weight of a walk, or null if there is none. Any integer weights. O(edges + vertices³ log length). */
export function cheapestWalk(query: WalkQuery<WeightedEdge>): Cost {
  return sumOverWalks(minPlusSemiring, query, ([, , weight]) => {
    requireInteger(weight, 'weight');
    return BigInt(weight);
  });
}

/** An entry of the adjacency matrix's power sums, over all walks, the product of their edges' values. */
function sumOverWalks<Element, GraphEdge extends Edge | WeightedEdge>(
  semiring: Semiring<Element>,
  { vertices, edges, from, to, length }: WalkQuery<GraphEdge>,
  edgeValue: (edge: GraphEdge) => Element,
): Element {
  requireSize(vertices, 1, 'vertices');
  requireBetween(from, 0, vertices - 1, 'from');
  requireBetween(to, 0, vertices - 1, 'to');
  requireAtLeast(length, 0, 'length');
  const adjacency = Array.from({ length: vertices }, () => new Array<Element>(vertices).fill(semiring.zero));
  for (const edge of edges) {
    const [tail, head] = edge;
    requireBetween(tail, 0, vertices - 1, "an edge's start");
    requireBetween(head, 0, vertices - 1, "an edge's end");
    const row = adjacency[tail] as Element[];
    row[head] = semiring.add(row[head] as Element, edgeValue(edge));
  }
  const start = unitVector(semiring, vertices, from);
  return vectorTimesMatrixPower(semiring, start, adjacency, length)[to] as Element;
}
