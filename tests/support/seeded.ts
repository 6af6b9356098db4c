/** The Park–Miller generator. The seed must be above 0. */
export function seeded(seed: number) {
  let state = seed;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return { below, pick: <Item>(items: Item[]) => items[below(items.length)] };
}
