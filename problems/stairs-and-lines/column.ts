/** Entry (left, right): the ways to mark a column's inner horizontal edges, given the marks on its sides. */
export function columnMatrix(height: number): number[][] {
  const masks = Array.from({ length: 2 ** height }, (_, mask) => mask);
  return masks.map((left) => masks.map((right) => countFillings(height, left & right)));
}

/** Climbs the column, counting by whether the edge just reached is marked. Its floor and roof both are. */
function countFillings(height: number, walledCells: number): number {
  let [marked, unmarked] = [1, 0];
  for (let cell = 0; cell < height; cell++) {
    const isWalled = (walledCells >> cell) & 1;
    [marked, unmarked] = [isWalled ? unmarked : marked + unmarked, marked + unmarked];
  }
  return marked;
}
